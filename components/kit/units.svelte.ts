import type { UnitSystem } from '#core/calc/units.ts';

const onPage = (): UnitSystem =>
  !import.meta.env.SSR && document.documentElement.dataset.units === 'kgf' ? 'kgf' : 'si';

/** The reader's unit system. `<html data-units>` is the one truth; this follows it. */
export const units = $state({ system: onPage() });

if (!import.meta.env.SSR) {
  new MutationObserver(() => (units.system = onPage())).observe(document.documentElement, {
    attributeFilter: ['data-units'],
  });
}

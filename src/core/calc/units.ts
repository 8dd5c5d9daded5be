/** The unit systems a reader can switch between. The core always computes in `si`. */
export type UnitSystem = 'si' | 'kgf';

interface UnitDefinition {
  readonly label: string;
  /** The same quantity in the gravitational system: `value × factor`. */
  readonly kgf?: { readonly label: string; readonly factor: number };
}

/** The lecture's tables take 1 kN = 100 kgf, and every conversion here follows them. */
const UNITS = {
  '': { label: '' },
  '%': { label: '%' },
  deg: { label: '°' },
  '°C': { label: '°C' },
  '1/°C': { label: '/°C' },
  day: { label: 'd' },
  hour: { label: 'h' },
  mm: { label: 'mm' },
  cm: { label: 'cm' },
  m: { label: 'm' },
  mm2: { label: 'mm²' },
  m2: { label: 'm²' },
  mm3: { label: 'mm³' },
  mm4: { label: 'mm⁴' },
  m4: { label: 'm⁴' },
  'mm/m': { label: 'mm/m' },
  '1/m': { label: '/m' },
  'm/s': { label: 'm/s' },
  'km/h': { label: 'km/h' },
  'kg/m3': { label: 'kg/m³' },
  'kgf/m2': { label: 'kgf/m²' },
  kN: { label: 'kN', kgf: { label: 't', factor: 0.1 } },
  'kN/m': { label: 'kN/m', kgf: { label: 't/m', factor: 0.1 } },
  'kN.m': { label: 'kN·m', kgf: { label: 't·m', factor: 0.1 } },
  'kN.m2': { label: 'kN·m²', kgf: { label: 't·m²', factor: 0.1 } },
  'kN/m2': { label: 'kN/m²', kgf: { label: 'kgf/m²', factor: 100 } },
  'kN/m3': { label: 'kN/m³', kgf: { label: 'kgf/m³', factor: 100 } },
  /** Soil reports in the gravitational system quote kg/cm², not kgf/m². */
  'kN/m2 soil': { label: 'kN/m²', kgf: { label: 'kg/cm²', factor: 0.01 } },
  MPa: { label: 'MPa', kgf: { label: 'kg/cm²', factor: 10 } },
} as const satisfies Record<string, UnitDefinition>;

export type Unit = keyof typeof UNITS;

export interface Quantity {
  readonly value: number;
  readonly unit: Unit;
}

function shownAs(unit: Unit, system: UnitSystem): { label: string; factor: number } {
  const definition: UnitDefinition = UNITS[unit];
  return (system === 'kgf' && definition.kgf) || { label: definition.label, factor: 1 };
}

export function unitLabel(unit: Unit, system: UnitSystem): string {
  return shownAs(unit, system).label;
}

/** Whether the unit switch changes how this unit is shown. */
export function isSwitched(unit: Unit): boolean {
  return 'kgf' in UNITS[unit];
}

/** Drops the last binary digits, so that 0.1 × 3 is 0.3 and a range's end stays inside it. */
export function tidy(value: number): number {
  return Number(value.toPrecision(14));
}

export function toSystem(value: number, unit: Unit, system: UnitSystem): number {
  const { factor } = shownAs(unit, system);
  return factor === 1 ? value : tidy(value * factor);
}

export function fromSystem(value: number, unit: Unit, system: UnitSystem): number {
  const { factor } = shownAs(unit, system);
  return factor === 1 ? value : tidy(value / factor);
}

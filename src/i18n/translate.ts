import { formatNumber, formatQuantity } from '#core/calc/format.ts';
import type { Message, Param, Params } from '#core/calc/message.ts';
import type { UnitSystem } from '#core/calc/units.ts';
import { isolate } from './bidi.ts';
import type { Bilingual, Catalogue, Language } from './language.ts';
import kit from './messages/kit.ts';
import { plainSymbol } from './plain-symbol.ts';

/** A key, a message from the core, or a text given in place. */
export type Translatable = string | Message | Bilingual;

export interface Segment {
  readonly text: string;
  readonly tex: boolean;
}

export interface Translator {
  /** Plain text for attributes, options and drawings. Prefer `<Text>` wherever markup is allowed. */
  (what: Translatable, params?: Params): string;
  readonly lang: Language;
  has(key: string): boolean;
  segments(what: Translatable, params: Params | undefined, system: UnitSystem): Segment[];
}

/** A missing text or parameter is an error, so it fails the build instead of reaching a reader. */
export function translator(
  lang: Language,
  catalogues: readonly Catalogue[],
  currentSystem: () => UnitSystem = () => 'si',
): Translator {
  const texts: Catalogue = Object.assign({}, kit, ...catalogues);

  function templateOf(what: Translatable): string {
    if (typeof what === 'object' && 'ar' in what) return what[lang];
    const key = typeof what === 'string' ? what : what.key;
    const text = texts[key];
    if (!text) throw new Error(`No text for "${key}"`);
    return text[lang];
  }

  function paramText(param: Param | undefined, name: string, system: UnitSystem): string {
    if (param === undefined) throw new Error(`No value for {${name}}`);
    if (typeof param === 'string') return param;
    if (typeof param === 'number') return formatNumber(param);
    return 'key' in param ? plain(param, undefined, system) : formatQuantity(param, system);
  }

  /** TeX is cut out before parameters go in, so a reader's own text is never taken for TeX. */
  function segments(what: Translatable, params: Params | undefined, system: UnitSystem): Segment[] {
    const all = { ...(typeof what === 'object' && 'key' in what ? what.params : {}), ...params };
    const fill = (text: string): string =>
      text.replace(/\{(\w+)\}/g, (_, name: string) => paramText(all[name], name, system));
    return templateOf(what)
      .split('$')
      .map((piece, index) => ({ text: index % 2 ? piece : fill(piece), tex: index % 2 === 1 }))
      .filter((segment) => segment.text);
  }

  function plain(what: Translatable, params: Params | undefined, system: UnitSystem): string {
    return segments(what, params, system)
      .map(({ text, tex }) => (tex ? plainSymbol(text) : text))
      .join('');
  }

  function translate(what: Translatable, params?: Params): string {
    const text = plain(what, params, currentSystem());
    return lang === 'ar' ? isolate(text) : text;
  }

  return Object.assign(translate, { lang, segments, has: (key: string) => key in texts });
}

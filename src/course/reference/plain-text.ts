import type { Params } from '#core/calc/message.ts';
import type { UnitSystem } from '#core/calc/units.ts';
import { textFor } from '#src/i18n/catalogue.ts';
import type { Language } from '#src/i18n/language.ts';
import { plainSymbol, symbolPieces } from '#src/i18n/plain-symbol.ts';
import type { Translatable } from '#src/i18n/translate.ts';

/* Text for where there is no KaTeX: search hits and spreadsheets. A subscript is marked `K_{h}`. */

const STYLING = /\\(?:mathrm|text|left|right)\b/g;
const COMMAND = /\\(?!bar\{)[A-Za-z]+/g;

export const otherLanguage = (lang: Language): Language => (lang === 'ar' ? 'en' : 'ar');

/** A command with no letter of its own, as an accent is, keeps its name rather than vanish. */
export function symbolText(tex: string): string {
  const spelt = tex
    .replace(STYLING, '')
    .replace(COMMAND, (command) => (plainSymbol(command) ? command : command.slice(1)));
  return symbolPieces(spelt)
    .map(({ text, subscript }) => (subscript ? `_{${text}}` : text))
    .join('');
}

/** A symbol as a reader would type it: `Kh`, `α0`. */
export function symbolCode(tex: string): string {
  return symbolText(tex).replace(/[_{},±\s]/g, '');
}

/** Whether it reads the same on one line. A fraction or a long power would not. */
function fitsOneLine(tex: string): boolean {
  const commands = tex.replace(STYLING, '').match(COMMAND) ?? [];
  return commands.every(plainSymbol) && !/\^\{(?!-?[\w.]+\})/.test(tex);
}

/** A text of the course, with an ellipsis for any formula that plain text would garble. */
export function plainText(
  lang: Language,
  what: Translatable,
  params?: Params,
  system: UnitSystem = 'si',
): string {
  return textFor(lang)
    .segments(what, params, system)
    .map(({ text, tex }) => {
      if (!tex) return text;
      return fitsOneLine(text)
        ? symbolText(
            text.replace(
              /\\[,;]|(?<=\\(?:le|ge|times)) | (?=[=<>+-]|\\(?:le|ge|times)\b)/g,
              '\u00a0',
            ),
          )
        : '…';
    })
    .join('');
}

import type { Calculator } from '#core/calc/calculator.ts';
import type { Unit } from '#core/calc/units.ts';
import type { Variable } from '#core/calc/variable.ts';
import { registry } from '#core/registry.ts';
import { LANGUAGES } from '#src/i18n/language.ts';
import type { Translatable } from '#src/i18n/translate.ts';
import { formulasIn, type Rule } from '../rules.ts';
import { allTerms } from './all-terms.ts';
import { fullName } from './full-name.ts';
import { byLesson, type PlacedRules } from './placed-rules.ts';
import { plainText, symbolText } from './plain-text.ts';
import type { Check } from './rules-used.ts';
import sourceSymbols from './source-symbols.ts';

export interface Meaning {
  readonly tex: string;
  readonly name: Translatable;
  readonly unit?: Unit;
  /** Where it first has this meaning. Missing if only the building notebook uses it. */
  readonly lesson?: string;
}

/** A letter with everything that it stands for, bare or with a subscript. */
export interface Letter {
  readonly tex: string;
  readonly anchor: string;
  readonly meanings: readonly Meaning[];
}

/** A formula's `where` may name more than it uses, and a symbol may carry the ± of its term. */
export function variablesOf(rule: Rule | Check): Variable[] {
  if (rule.kind === 'check') return Object.values(rule.condition.where);
  if (rule.kind === 'formula') {
    const names: string[] = rule.expression.match(/\w+/g) ?? [];
    const used = Object.entries(rule.where).filter(([name]) => names.includes(name));
    return [
      rule.result,
      ...used.map(([, known]) => ({ ...known, tex: known.tex.replace(/^\\pm ?/, '') })),
      ...(rule.validity ?? []).flatMap(({ where }) => Object.values(where)),
    ];
  }
  return [
    ...Object.values(rule.columns),
    ...rule.rows.flatMap(({ when }) => Object.values(when?.where ?? {})),
    ...formulasIn(rule).flatMap(variablesOf),
  ];
}

function variablesOfTool({ inputs, outputs }: Calculator): Variable[] {
  return [
    ...Object.values(inputs).filter((field) => field.kind === 'number'),
    ...Object.values(outputs),
  ];
}

/** The letter that a symbol is filed under: `E` for `E_{co}`, `\alpha` for `\alpha_0`. */
function letterOf(tex: string): string {
  const bare = tex.replace(/\\(?:bar|hat|tilde|overline|mathrm|text|left|sum|max|min)\b/g, '');
  return /\\[A-Za-z]+|[A-Za-z]/.exec(bare)?.[0] ?? tex;
}

/** Latin before Greek, a capital before its small letter. */
function byLetter(a: string, b: string): number {
  return symbolText(a).localeCompare(symbolText(b), 'en', { caseFirst: 'upper' });
}

/** Every symbol of the rules, the calculators and the glossary, with each of its meanings once. */
export function notation(rules: PlacedRules): Letter[] {
  const meaningsOf = (variables: Variable[], lesson?: string): Meaning[] =>
    variables.map(({ key, tex, unit }) => ({ tex, name: fullName(key), unit, lesson }));
  const all: Meaning[] = [
    ...rules.all.flatMap(({ rule, lesson }) => meaningsOf(variablesOf(rule), lesson)),
    ...registry.flatMap((tool) => meaningsOf(variablesOfTool(tool), tool.lesson)),
    ...allTerms.map(({ symbol = '', name, lesson }) => ({
      tex: symbol,
      name: { ...name, en: name.en.replace(/^./, (first) => first.toUpperCase()) },
      lesson,
    })),
    ...sourceSymbols,
  ];

  const seen = new Set<string>();
  const isNew = ({ tex, name }: Meaning): boolean => {
    const marks = LANGUAGES.map((lang) => symbolText(tex) + plainText(lang, name).toLowerCase());
    const known = marks.some((mark) => seen.has(mark));
    for (const mark of marks) seen.add(mark);
    return !known;
  };
  // The left side of an equation is a formula's result, but no symbol.
  const meanings = all
    .toSorted((a, b) => Number(!a.lesson) - Number(!b.lesson))
    .filter((meaning) => meaning.tex && !meaning.tex.includes(' + ') && isNew(meaning))
    .sort((a, b) => byLetter(a.tex, b.tex) || byLesson(a, b));
  const nameOf = (tex: string): string => letterOf(tex).replace(/^\\(?:var)?/, '');
  return [...Map.groupBy(meanings, ({ tex }) => nameOf(tex))]
    .map(([name, own]) => ({
      tex: letterOf(own[0]?.tex ?? ''),
      anchor: `symbol-${name}`,
      meanings: own,
    }))
    .sort((a, b) => byLetter(a.tex, b.tex));
}

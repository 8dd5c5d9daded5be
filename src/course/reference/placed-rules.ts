import type { Calculator } from '#core/calc/calculator.ts';
import type { Formula } from '#core/calc/formula.ts';
import type { Table } from '#core/calc/table.ts';
import { registry } from '#core/registry.ts';
import { lessons } from '../map.ts';
import { coreExports, formulas, formulasIn, rulesIn, tables, type Rule } from '../rules.ts';
import { rulesUsedBy, type Check } from './rules-used.ts';

/** A rule with the lesson that teaches it and a calculator that uses it. */
export interface Placed<Kind = Rule> {
  readonly rule: Kind;
  readonly part: string;
  /** Missing for a rule of a folder that has no lessons. */
  readonly lesson?: string;
  readonly tool?: string;
}

export interface PlacedRules {
  /** In the order of the course, and within a lesson in the order of the working. */
  readonly all: readonly Placed[];
  /** Without those that stand in a table's cells: their table shows them. */
  readonly formulas: readonly Placed<Formula>[];
  readonly tables: readonly Placed<Table>[];
  /** The requirements that the calculators check, but for those already given as a formula's validity. */
  readonly checks: readonly Placed<Check>[];
}

/** Each lesson's MDX, by slug. */
export type LessonSources = ReadonlyMap<string, string>;

const slugs = lessons.map(({ slug }) => slug);
const partOf = (path: string): string => path.split('/')[0] ?? '';

/** The order of the course, with what belongs to no lesson last. */
export function byLesson(a: { lesson?: string }, b: { lesson?: string }): number {
  const rank = ({ lesson }: typeof a): number => (lesson ? slugs.indexOf(lesson) : slugs.length);
  return rank(a) - rank(b);
}

/** The rules that a lesson sets out with `<Formula>` or `<Table>`. */
function rulesShownIn(mdx: string): Rule[] {
  const imported = new Map<string, unknown>();
  for (const [, names = '', file] of mdx.matchAll(/import \{([^}]*)\} from '#core\/([^']+)'/g)) {
    for (const [, name = '', alias] of names.matchAll(/(\w+)(?: as (\w+))?/g)) {
      const found = coreExports.find((entry) => entry.file === file && entry.name === name);
      imported.set(alias ?? name, found?.value);
    }
  }
  return [...mdx.matchAll(/<(?:Formula|Table) of=\{([\w.]+)/g)].flatMap(([, path = '']) => {
    const [name = '', ...keys] = path.split('.');
    const inside = (value: unknown, key: string): unknown => Object(value)[key];
    return rulesIn(keys.reduce(inside, imported.get(name)));
  });
}

/** Finds every rule's place from the lessons and calculators themselves, so that none is listed by hand. */
export function placeRules(sources: LessonSources): PlacedRules {
  const shown = new Map(slugs.map((slug) => [slug, rulesShownIn(sources.get(slug) ?? '')]));
  const traced = registry.map((tool) => ({ tool, ...rulesUsedBy(tool) }));
  const used = new Map(traced.map(({ tool, rules }) => [tool, rules]));
  const homes = new Map<unknown, string>();
  for (const { file, value } of coreExports) {
    for (const held of [value, ...rulesIn(value)]) if (!homes.has(held)) homes.set(held, file);
  }
  const toolsUsing = (rule: Rule): Calculator[] =>
    registry.filter((tool) => used.get(tool)?.includes(rule));

  /** The lessons with a claim on a rule, the strongest first. */
  const claims = (rule: Rule): string[] => [
    ...slugs.filter((slug) => shown.get(slug)?.includes(rule)),
    ...toolsUsing(rule).map(({ lesson }) => lesson),
  ];

  function place(rule: Rule): Placed {
    const file = homes.get(rule);
    const part = partOf(file ?? claims(rule)[0] ?? '');
    const isNeighbour = (other: unknown): boolean => !!file && homes.get(other) === file;
    const ofPart = slugs.filter((slug) => partOf(slug) === part);
    const lesson = [
      ...claims(rule),
      ...registry.filter(isNeighbour).map((tool) => tool.lesson),
      ...[...formulas, ...tables].filter(isNeighbour).flatMap(claims),
      ...ofPart,
    ].find((slug) => ofPart.includes(slug));
    const ofLesson = registry.filter((tool) => tool.lesson === lesson);
    const [tool] = [
      ...toolsUsing(rule).filter((candidate) => ofLesson.includes(candidate)),
      ...toolsUsing(rule),
      ...registry.filter(isNeighbour),
      ...ofLesson,
    ];
    return { rule, part, lesson, tool: tool?.id };
  }

  const inCells = new Set<Rule>(tables.flatMap(formulasIn));
  const rules = [...[...used.values(), ...shown.values()].flat(), ...formulas, ...tables];
  const all = [...new Map(rules.map((rule) => [`${rule.kind} ${rule.id}`, rule])).values()]
    .filter((rule) => !inCells.has(rule))
    .map(place)
    .sort(byLesson);
  const stated = new Set(formulas.flatMap(({ validity = [] }) => validity));
  const checks = traced
    .flatMap(({ tool: { id, lesson }, checks: own }) =>
      own.map((rule) => ({ rule, part: partOf(lesson), lesson, tool: id })),
    )
    .filter(({ rule }) => !stated.has(rule.condition) && stated.add(rule.condition));
  return {
    all,
    checks,
    formulas: all.filter((entry): entry is Placed<Formula> => entry.rule.kind === 'formula'),
    tables: all.filter((entry): entry is Placed<Table> => entry.rule.kind === 'table'),
  };
}

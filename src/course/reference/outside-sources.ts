import { isSourceWork, type Origin } from '#core/calc/source.ts';
import { lessons } from '../map.ts';
import type { Rule } from '../rules.ts';
import { fullName } from './full-name.ts';
import type { LessonSources, PlacedRules } from './placed-rules.ts';

export interface OutsideSource {
  readonly origin: Origin;
  /** A lesson with no rules here draws on the origin in its prose alone. */
  readonly uses: readonly {
    readonly lesson?: string;
    /** One for each name, which is a message key. */
    readonly rules: readonly { readonly rule: Rule; readonly name: string }[];
  }[];
}

/** Every origin that is not a source work, with the rules and `<SourceNote>`s that cite it. */
export function outsideSources({ all }: PlacedRules, sources: LessonSources): OutsideSource[] {
  const notes = [...sources].flatMap(([lesson, mdx]) =>
    [...mdx.matchAll(/<SourceNote[^>]* origin="([^"]+)"/g)].map(([, origin]) => ({
      lesson,
      origin: origin as Origin,
    })),
  );
  const cited = [
    ...all.map(({ rule, lesson }) => ({ lesson, origin: rule.source.origin })),
    ...notes,
  ];
  const origins = [...new Set(cited.map(({ origin }) => origin))].filter(
    (origin) => !isSourceWork(origin),
  );

  return origins.sort().map((origin) => ({
    origin,
    uses: [...lessons.map(({ slug }) => slug), undefined]
      .filter((lesson) => cited.some((use) => use.origin === origin && use.lesson === lesson))
      .map((lesson) => {
        const rules = all
          .filter((entry) => entry.lesson === lesson && entry.rule.source.origin === origin)
          .map(({ rule }) => ({
            rule,
            name: rule.kind === 'table' ? rule.id : fullName(rule.result.key),
          }));
        return {
          lesson,
          rules: rules.filter(
            ({ name }, at) => rules.findIndex((other) => other.name === name) === at,
          ),
        };
      }),
  }));
}

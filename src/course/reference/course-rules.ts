import { getCollection } from 'astro:content';
import { placeRules, type PlacedRules } from './placed-rules.ts';

let placed: Promise<PlacedRules> | undefined;

/** The course's rules with their places. Both editions set out the same rules, so one is read. */
export function courseRules(): Promise<PlacedRules> {
  placed ??= getCollection('docs', ({ id }) => id.startsWith('en/')).then((entries) =>
    placeRules(new Map(entries.map(({ id, body }) => [id.slice('en/'.length), body ?? '']))),
  );
  return placed;
}

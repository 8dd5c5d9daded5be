import type { Section } from '#core/building/section.ts';

/** A section's data with its type, if that section is the wanted one. */
export function dataOf<Data>(
  wanted: Section<Data>,
  section: Section,
  data: unknown,
): Data | undefined {
  return section === wanted ? (data as Data) : undefined;
}

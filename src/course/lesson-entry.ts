import type { Language } from '#src/i18n/language.ts';
import { getEntry } from 'astro:content';

/** A lesson's title and description, from its front matter. */
export async function lessonHeading(
  lang: Language,
  slug: string,
): Promise<{ title: string; description: string }> {
  const entry = await getEntry('docs', `${lang}/${slug}`);
  if (!entry) throw new Error(`No lesson ${lang}/${slug}`);
  return { title: entry.data.title, description: entry.data.description ?? '' };
}

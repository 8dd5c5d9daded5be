import { lessonHeading } from '#src/course/lesson-entry.ts';
import { lessons } from '#src/course/map.ts';
import { courseRules } from '#src/course/reference/course-rules.ts';
import { languageOf, languagePaths, type Language } from '#src/i18n/language.ts';
import { buildIndex, type LessonText } from '#src/search/build/index-file.ts';
import type { APIRoute } from 'astro';
import { getEntry, render } from 'astro:content';

export const getStaticPaths = languagePaths;

async function lessonText(slug: string, lang: Language): Promise<LessonText> {
  const [ar, en] = [await lessonHeading('ar', slug), await lessonHeading('en', slug)];
  const entry = await getEntry('docs', `${lang}/${slug}`);
  const headings = entry ? (await render(entry)).headings : [];
  return {
    slug,
    title: { ar: ar.title, en: en.title },
    description: { ar: ar.description, en: en.description },
    mdx: entry?.body ?? '',
    anchors: headings.map((heading) => heading.slug),
  };
}

export const GET: APIRoute = async ({ params }) => {
  const lang = languageOf(params.lang);
  const texts = await Promise.all(lessons.map(({ slug }) => lessonText(slug, lang)));
  return Response.json(buildIndex(texts, await courseRules(), lang));
};

import { questions } from '#src/course/collections.ts';
import { parts } from '#src/course/map.ts';
import { textFor } from '#src/i18n/catalogue.ts';
import { LANGUAGES } from '#src/i18n/language.ts';
import type { APIContext, GetStaticPathsResult } from 'astro';

export function getStaticPaths(): GetStaticPathsResult {
  return LANGUAGES.flatMap((lang) => parts.map(({ id }) => ({ params: { lang, part: id } })));
}

/** One part's concept questions, with the other language's words left out and named texts filled in. */
export function GET({ params }: APIContext): Response {
  const t = textFor(params.lang);
  const own = questions.all.filter(({ lesson }) => lesson.startsWith(`${params.part}/`));
  const json = JSON.stringify(own, (name, value) => {
    if (LANGUAGES.some((lang) => lang === name) && name !== t.lang) return '';
    return typeof value?.key === 'string' ? t(value).replace(/[\u2066-\u2069]/g, '') : value;
  });
  return new Response(json, { headers: { 'Content-Type': 'application/json' } });
}

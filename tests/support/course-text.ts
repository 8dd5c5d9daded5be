import { lessons } from '#src/course/map.ts';
import { placeRules } from '#src/course/reference/placed-rules.ts';
import { buildIndex } from '#src/search/build/index-file.ts';
import { readFileSync } from 'node:fs';

/* What Astro's content collection gives the build, read straight from the files. */

function read(lang, slug) {
  const [, front, ...body] = readFileSync(`content/${lang}/${slug}.mdx`, 'utf8').split(/^---\r?$/m);
  const value = (name) => new RegExp(`^${name}: ['"]?(.*?)['"]?\r?$`, 'm').exec(front)[1];
  return { title: value('title'), description: value('description'), mdx: body.join('---') };
}

export const sources = new Map(lessons.map(({ slug }) => [slug, read('en', slug).mdx]));
export const rules = placeRules(sources);

export function indexFor(lang) {
  const texts = lessons.map(({ slug }) => {
    const [ar, en, { mdx }] = ['ar', 'en', lang].map((edition) => read(edition, slug));
    return {
      slug,
      title: { ar: ar.title, en: en.title },
      description: { ar: ar.description, en: en.description },
      mdx,
      anchors: (mdx.match(/^#+ /gm) ?? []).map((_, at) => `heading-${at + 1}`),
    };
  });
  return JSON.parse(JSON.stringify(buildIndex(texts, rules, lang)));
}

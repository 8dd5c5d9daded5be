import { registry } from '#core/registry.ts';
import { lessons } from '#src/course/map.ts';
import { globSync } from 'node:fs';

const fixedPages = globSync('**/*.astro', { cwd: 'src/pages/[lang]' })
  .map((file) => file.replaceAll('\\', '/').replace(/(\/?index)?\.astro$/, ''))
  .filter((page) => !page.includes('['));

const pages = [
  ...fixedPages,
  ...lessons.map(({ slug }) => slug),
  ...registry.map(({ id }) => `tools/${id}`),
];

/** Every page of the site, in both languages. */
export const routes = pages.flatMap((page) =>
  ['ar', 'en'].map((lang) => `${lang}/${page && `${page}/`}`),
);

import { textFor } from '#src/i18n/catalogue.ts';
import { languagePaths } from '#src/i18n/language.ts';
import { BASE, pageHref } from '#src/i18n/routes.ts';
import type { APIContext } from 'astro';

export const getStaticPaths = languagePaths;

export function GET({ params }: APIContext): Response {
  const t = textFor(params.lang);
  return Response.json({
    id: pageHref(t.lang),
    name: t('site.name'),
    short_name: t('site.name'),
    description: t('home.title'),
    lang: t.lang,
    dir: t.lang === 'ar' ? 'rtl' : 'ltr',
    start_url: pageHref(t.lang),
    scope: BASE,
    display: 'standalone',
    background_color: '#fbf8f1',
    theme_color: '#1d4273',
    icons: [192, 512].map((size) => ({
      src: `${BASE}icon-${size}.png`,
      sizes: `${size}x${size}`,
      type: 'image/png',
      purpose: 'any maskable',
    })),
  });
}

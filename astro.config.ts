import { unified } from '@astrojs/markdown-remark';
import starlight from '@astrojs/starlight';
import svelte from '@astrojs/svelte';
import { defineConfig } from 'astro/config';
import rehypeKatex from 'rehype-katex';
import remarkMath from 'remark-math';
import { fonts } from './src/build/fonts.ts';
import { katexFonts } from './src/build/katex-fonts.ts';
import { offline } from './src/build/offline.ts';
import { rehypeIsolate } from './src/build/rehype-isolate.ts';
import { rehypePunctuation } from './src/build/rehype-punctuation.ts';
import { scriptLicences } from './src/build/script-licences.ts';
import { sidebar } from './src/build/sidebar.ts';
import { sitemapOnlyWithSite } from './src/build/sitemap.ts';
import { slim } from './src/build/slim.ts';
import site from './src/i18n/messages/site.ts';

const OVERRIDDEN = ['Footer', 'Head', 'Header', 'MobileMenuFooter', 'PageTitle', 'ThemeProvider'];

export default defineConfig({
  trailingSlash: 'always',
  // Astro's default drops the space between a word and a tag on the next line.
  compressHTML: true,
  devToolbar: { enabled: false },
  markdown: {
    processor: unified({
      remarkPlugins: [remarkMath],
      rehypePlugins: [rehypePunctuation, rehypeIsolate, [rehypeKatex, { strict: 'error' }]],
    }),
  },
  prefetch: false,
  vite: {
    plugins: [katexFonts(), scriptLicences()],
    build: {
      cssTarget: ['chrome100', 'firefox100', 'safari15.4'],
      // A style sheet holds up the first paint, and a small one is not worth a request.
      assetsInlineLimit: (file, content) => file.endsWith('.css') && content.length < 1200,
    },
    optimizeDeps: {
      include: [
        'jsep',
        'katex',
        'minisearch',
        'minisearch/SearchableMap',
        'valibot',
        'ts-fsrs',
        '@observablehq/plot',
      ],
    },
  },
  integrations: [
    fonts(),
    svelte(),
    slim(),
    offline(),
    sitemapOnlyWithSite(),
    starlight({
      title: site['site.name'],
      defaultLocale: 'ar',
      locales: { ar: { label: 'العربية', dir: 'rtl' }, en: { label: 'English' } },
      sidebar,
      customCss: ['katex/dist/katex.min.css', './src/styles/index.css'],
      components: Object.fromEntries(
        OVERRIDDEN.map((name) => [name, `./components/site/${name}.astro`]),
      ),
      markdown: { headingLinks: false, processedDirs: ['./content/'] },
      tableOfContents: false,
      pagefind: false,
      expressiveCode: false,
      disable404Route: true,
    }),
  ],
});

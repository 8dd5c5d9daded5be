import { docsSchema, i18nSchema } from '@astrojs/starlight/schema';
import { glob } from 'astro/loaders';
import { defineCollection } from 'astro:content';
import { starlightStrings } from './i18n/starlight.ts';

export const collections = {
  docs: defineCollection({
    loader: glob({ base: './content', pattern: '{ar,en}/**/*.mdx' }),
    schema: docsSchema(),
  }),
  i18n: defineCollection({ loader: () => starlightStrings, schema: i18nSchema() }),
};

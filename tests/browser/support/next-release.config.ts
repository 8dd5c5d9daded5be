import { mergeConfig } from 'astro/config';
import config from '../../../astro.config.ts';

/** The course with one word changed in a text that both its pages and its scripts hold. */
export default mergeConfig(config, {
  vite: {
    plugins: [
      {
        name: 'next-release',
        enforce: 'pre',
        transform: (code, id) =>
          id.endsWith('messages/kit.ts') ? code.replace("'Reset'", "'Start again'") : undefined,
      },
    ],
  },
});

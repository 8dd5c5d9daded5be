import type { AstroIntegration } from 'astro';
import { mkdir, readFile, writeFile } from 'node:fs/promises';
import { createRequire } from 'node:module';
import { characters, cutFont } from './cut-font.ts';

const FACES = [
  {
    name: 'arabic',
    family: 'Mizan Arabic',
    file: '@fontsource/noto-naskh-arabic/files/noto-naskh-arabic-arabic',
    text: `${characters(0x621, 0x652)}${characters(0x660, 0x66c)}،؛؟ `,
  },
  {
    name: 'latin',
    family: 'Mizan Latin',
    file: '@fontsource/source-serif-4/files/source-serif-4-latin',
    text: `${characters(0x20, 0x7e)}\u00a0«»°±²³·×§–—‘’“”…′−↑↓`,
    keepFeatures: ['kern', 'tnum'],
  },
];

/** Cuts the text faces down to the characters that the course uses, which more than halves them. */
export function fonts(): AstroIntegration {
  return {
    name: 'mizan-fonts',
    hooks: {
      async 'astro:config:setup'({ config }) {
        const folder = new URL('.cache/fonts/', config.root);
        const { resolve } = createRequire(config.root);
        await mkdir(folder, { recursive: true });
        for (const { name, file, ...cut } of FACES) {
          for (const weight of [400, 700]) {
            const whole = await readFile(resolve(`${file}-${weight}-normal.woff2`));
            await writeFile(new URL(`${name}-${weight}.woff2`, folder), await cutFont(whole, cut));
          }
        }
      },
    },
  };
}

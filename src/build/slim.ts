import type { AstroIntegration } from 'astro';
import { createHash } from 'node:crypto';
import { globSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

const ISLAND = /(<astro-island[^]*?<\/astro-island>)/;
const HYDRATION_MARKS = /<!--[^]*?-->| data-shows="\w+"/g;
const INLINE_SCRIPT = /<script>([^]*?)<\/script>/g;

/** Svelte marks all that it renders for hydration, but only islands are hydrated. */
function withoutIdleMarks(html: string): string {
  return html
    .split(ISLAND)
    .map((piece, index) => (index % 2 ? piece : piece.replace(HYDRATION_MARKS, '')))
    .join('');
}

/** Takes out of every page what it does not need, or need not repeat. It keeps the offline copy in budget. */
export function slim(): AstroIntegration {
  let base = '/';
  return {
    name: 'mizan-slim',
    hooks: {
      'astro:config:done'({ config }) {
        base = config.base.replace(/\/?$/, '/');
      },
      'astro:build:done'({ dir }) {
        const folder = fileURLToPath(dir);

        /** Astro writes the script that wakes islands into each page; one file serves them all. */
        function shareIslandScript(tag: string, code: string): string {
          if (!/customElements\.define\(.astro-island/.test(code)) return tag;
          const name = `_astro/island.${createHash('sha256').update(code).digest('hex').slice(0, 8)}.js`;
          writeFileSync(join(folder, name), code);
          return `<script defer src="${base}${name}"></script>`;
        }

        for (const name of globSync('**/*.html', { cwd: folder })) {
          const path = join(folder, name);
          const html = readFileSync(path, 'utf8').replace(INLINE_SCRIPT, shareIslandScript);
          writeFileSync(path, withoutIdleMarks(html));
        }
      },
    },
  };
}

import type { AstroIntegration } from 'astro';
import { createHash } from 'node:crypto';
import { globSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { gzipSync } from 'node:zlib';
import { build } from 'vite';
import { LANGUAGES, type Language } from '../i18n/language.ts';
import {
  editionPath,
  megabytes,
  releasePath,
  totalBytes,
  WORKER_PATH,
  type SiteFile,
} from '../offline/edition.ts';

const sha256 = (data: string | Buffer): string =>
  createHash('sha256').update(data).digest('base64');

function describe(folder: string, name: string): SiteFile {
  const data = readFileSync(join(folder, name));
  return {
    path: name.replace(/index\.html$/, ''),
    hash: sha256(data),
    bytes: gzipSync(data).length,
  };
}

/** Each language gets its own folder and all that belongs to no language. */
function writeEdition(folder: string, names: readonly string[], lang: Language): void {
  const home = `${lang}/index.html`;
  const isForeign = (name: string): boolean =>
    LANGUAGES.some((other) => other !== lang && name.startsWith(`${other}/`));
  const others = names
    .filter((name) => !isForeign(name) && name !== home)
    .map((name) => describe(folder, name));

  // The home page states the size, so it is finished here, before its own hash is taken.
  const size = megabytes(totalBytes([...others, describe(folder, home)]));
  const page = readFileSync(join(folder, home), 'utf8');
  writeFileSync(
    join(folder, home),
    page.replace(/(<bdi[^>]* data-offline-size[^>]*>)[^<]*/, `$1(${size})`),
  );

  const files = [...others, describe(folder, home)];
  const release = sha256(files.map(({ path, hash }) => path + hash).join());
  writeFileSync(join(folder, editionPath(lang)), JSON.stringify({ release, files }));
  writeFileSync(join(folder, releasePath(lang)), release);
}

/** Writes the service worker, and each language's list of files to save. */
export function offline(): AstroIntegration {
  return {
    name: 'mizan-offline',
    hooks: {
      async 'astro:build:done'({ dir }) {
        const folder = fileURLToPath(dir);
        const names = globSync('**/*.*', { cwd: folder })
          .map((name) => name.replaceAll('\\', '/'))
          .sort();
        mkdirSync(join(folder, 'offline'));
        for (const lang of LANGUAGES) writeEdition(folder, names, lang);
        await build({
          configFile: false,
          publicDir: false,
          logLevel: 'warn',
          build: {
            outDir: folder,
            emptyOutDir: false,
            lib: {
              entry: 'src/offline/worker.ts',
              formats: ['iife'],
              name: 'worker',
              fileName: () => WORKER_PATH,
            },
          },
        });
      },
    },
  };
}

import { mkdir, readFile, writeFile } from 'node:fs/promises';
import { dirname, join, relative, resolve } from 'node:path';
import subsetFont from 'subset-font';
import type { Plugin } from 'vite';

/** Alphabets that no formula of the course uses. Take one off this list before using it. */
const UNUSED =
  /@font-face\{[^}]*KaTeX_(AMS|Main-Bold|Main-Italic|Caligraphic|Fraktur|SansSerif|Script|Typewriter|\w+-BoldItalic)[^}]*\}/g;
const OLD_FORMATS = /,url\([^)]*\.(woff|ttf)\) format\("\w+"\)/g;
const FILE = /fonts\/(KaTeX_[\w-]+\.woff2)/g;
/** Every character that the faces have, their private ones included. */
const CHARACTERS = Array.from({ length: 0xe200 }, (_, code) => code)
  .filter((code) => code >= 0x20 && (code < 0xd800 || code >= 0xe000))
  .map((code) => String.fromCodePoint(code))
  .join('');

/** Leaves out a megabyte of KaTeX's font files, and the hinting of the rest, which phones do not use. */
export function katexFonts(): Plugin {
  return {
    name: 'mizan-katex-fonts',
    enforce: 'pre',
    async transform(whole, id) {
      if (!id.includes('katex.min.css')) return undefined;
      const css = whole.replace(UNUSED, '').replace(OLD_FORMATS, '');
      const [from, to] = [dirname(id), resolve('.cache/fonts')];
      await mkdir(to, { recursive: true });
      for (const [file, name = ''] of css.matchAll(FILE)) {
        const hinted = await readFile(join(from, file));
        const options = { targetFormat: 'woff2', noHinting: true } as const;
        await writeFile(join(to, name), await subsetFont(hinted, CHARACTERS, options));
      }
      return css.replace(FILE, `${relative(from, to).replaceAll('\\', '/')}/$1`);
    },
  };
}

import { mkdir, readFile, writeFile } from 'node:fs/promises';
import { dirname, join, relative, resolve } from 'node:path';
import { isCSSRequest, type Plugin } from 'vite';
import { characters, cutFont } from './cut-font.ts';

/** Alphabets that no formula of the course uses. To use one, move it from here to `FAMILIES`. */
const UNUSED =
  /@font-face\{[^}]*KaTeX_(AMS|Main-Bold|Main-Italic|Caligraphic|Fraktur|SansSerif|Script|Typewriter|\w+-BoldItalic)[^}]*\}/g;
/** KaTeX's family names are reserved for its unmodified fonts. Every style sheet gets these instead. */
const FAMILIES: Readonly<Record<string, string>> = {
  KaTeX_Main: 'MizanUpright',
  KaTeX_Math: 'MizanSlanted',
  KaTeX_Size1: 'MizanTall1',
  KaTeX_Size2: 'MizanTall2',
  KaTeX_Size3: 'MizanTall3',
  KaTeX_Size4: 'MizanTall4',
};
const OLD_FORMATS = /,url\([^)]*\.(woff|ttf)\) format\("\w+"\)/g;
const FILE = /fonts\/((KaTeX_\w+)-\w+\.woff2)/g;
/** Every character that the faces have, their private ones included. */
const CHARACTERS = characters(0x20, 0xd7ff) + characters(0xe000, 0xe1ff);

const renamed = (text: string): string =>
  text.replace(/KaTeX_\w+/g, (family) => FAMILIES[family] ?? family);

/** KaTeX's style sheet with only the faces in use, which are written without their hinting. */
async function withCutFaces(whole: string, from: string): Promise<string> {
  const css = whole.replace(UNUSED, '').replace(OLD_FORMATS, '');
  const to = resolve('.cache/fonts');
  await mkdir(to, { recursive: true });
  for (const [file, name = '', reserved = ''] of css.matchAll(FILE)) {
    const family = FAMILIES[reserved];
    if (!family) throw new RangeError(`${reserved} needs a name in FAMILIES`);
    const cut = await cutFont(await readFile(join(from, file)), { family, text: CHARACTERS });
    await writeFile(join(to, renamed(name)), cut);
  }
  const folder = relative(from, to).replaceAll('\\', '/');
  return css.replace(FILE, (_, name: string) => `${folder}/${renamed(name)}`);
}

/** Leaves out a megabyte of KaTeX's font files, and the hinting of the rest. */
export function katexFonts(): Plugin[] {
  // Once only: the sheet is transformed several times, and a face being rewritten is served empty.
  let sheet: Promise<string> | undefined;
  return [
    {
      name: 'mizan-katex-fonts',
      enforce: 'pre',
      transform: (css, id) =>
        id.includes('katex.min.css') ? (sheet ??= withCutFaces(css, dirname(id))) : undefined,
    },
    // Not `pre`: a sheet's `@import`s are in it only after Vite's own step.
    {
      name: 'mizan-katex-families',
      transform: (css, id) =>
        isCSSRequest(id) && css.includes('KaTeX_') ? renamed(css) : undefined,
    },
  ];
}

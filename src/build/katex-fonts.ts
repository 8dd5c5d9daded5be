import type { Plugin } from 'vite';

/** Alphabets that no formula of the course uses. Take one off this list before using it. */
const UNUSED =
  /@font-face\{[^}]*KaTeX_(AMS|Main-Bold|Main-Italic|Caligraphic|Fraktur|SansSerif|Script|Typewriter|\w+-BoldItalic)[^}]*\}/g;
const OLD_FORMATS = /,url\([^)]*\.(woff|ttf)\) format\("\w+"\)/g;

/** Leaves a megabyte of KaTeX's font files out of the site, and so out of the offline copy. */
export function katexFonts(): Plugin {
  return {
    name: 'mizan-katex-fonts',
    enforce: 'pre',
    transform: (css, id) =>
      id.includes('katex.min.css') ? css.replace(UNUSED, '').replace(OLD_FORMATS, '') : undefined,
  };
}

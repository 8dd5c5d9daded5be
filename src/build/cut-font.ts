import subsetFont from 'subset-font';
import { NAME, namesOf, withNames } from './font-names.ts';

const LICENCE = 'Modified for Mizan. Licensed under the SIL Open Font License, Version 1.1.';

interface Cut {
  /** The Open Font License denies a modified font the names that its authors reserve. */
  readonly family: string;
  /** The characters to keep. */
  readonly text: string;
  readonly keepFeatures?: string[];
}

export function characters(from: number, to: number): string {
  return Array.from({ length: to - from + 1 }, (_, step) => String.fromCodePoint(from + step)).join(
    '',
  );
}

/**
 * A renamed WOFF2 subset, without the hinting that phones do not use.
 * The original's copyright notice belongs in `public/font-licences.txt`.
 */
export async function cutFont(whole: Buffer, { family, text, keepFeatures }: Cut): Promise<Buffer> {
  const options = { noHinting: true, keepFeatures, preserveNameIds: [NAME.licence] };
  const cut = await subsetFont(whole, text, { ...options, targetFormat: 'sfnt' });
  const names = namesOf(cut);
  const style = names.get(NAME.style) ?? 'Regular';
  const postScript = `${family}-${style}`.replaceAll(' ', '');
  names
    .set(NAME.family, family)
    .set(NAME.full, `${family} ${style}`)
    .set(NAME.unique, postScript)
    .set(NAME.postScript, postScript)
    .set(NAME.licence, names.get(NAME.licence) ?? LICENCE);
  return subsetFont(withNames(cut, names), text, { ...options, targetFormat: 'woff2' });
}

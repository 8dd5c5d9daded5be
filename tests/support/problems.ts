export const seeds = (count) => Array.from({ length: count }, (_, seed) => seed);

/** As an Arabic keyboard types it. */
export const inArabic = (text) =>
  text.replace(/\d/g, (digit) => '٠١٢٣٤٥٦٧٨٩'[digit]).replace('.', '٫');

/** Every part's right answer, with numbers written by `write`. */
export const answersTo = ({ parts }, write = (value) => String(value)) =>
  Object.fromEntries(
    parts.map(({ id, answer }) => [id, typeof answer === 'number' ? write(answer) : answer]),
  );

export const verdictsOf = ({ parts }) => Object.values(parts).map(({ verdict }) => verdict);

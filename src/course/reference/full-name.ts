import fullNames from '#src/i18n/messages/reference/full-names.ts';

/** The key of the name that a variable or a check goes by in the reference and in search. */
export function fullName(key: string): string {
  return `full-name.${key}` in fullNames ? `full-name.${key}` : key;
}

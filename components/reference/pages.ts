/** The pages under `reference/`. Each one's title is the message `reference.<page>`. */
export const REFERENCE_PAGES = ['tables', 'formulas', 'glossary', 'corrections'] as const;

export type ReferencePage = (typeof REFERENCE_PAGES)[number];

/** What a lesson's MDX imports. These render at build time and read the language from the page. */
export { default as Cell } from './Cell.astro';
export { default as Checks } from './Checks.astro';
export { default as Example } from './Example.astro';
export { default as Figure } from './Figure.astro';
export { default as Formula } from './Formula.astro';
export { default as Mistakes } from './Mistakes.astro';
export { default as Opening } from './Opening.astro';
export { default as Predict } from './Predict.astro';
export { default as Q } from '../kit/Quantity.svelte';
export { default as Reading } from './Reading.astro';
export { default as SourceNote } from './SourceNote.astro';
export { default as Step } from './Step.astro';
export { default as Summary } from './Summary.astro';
export { default as Table } from './Table.astro';
export { default as Term } from './Term.astro';
export { default as Value } from './Value.astro';

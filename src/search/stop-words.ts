import { wordsOf } from './fold.ts';

/** Words that say nothing of the subject, with those that a spoken question starts with. */
export const STOP_WORDS: ReadonlySet<string> = new Set(
  wordsOf(`
    في من على إلى عن مع أو أم و ب ل ال ثم لا ما ماذا لماذا هو هي هل كم كيف متى أين أي هذا هذه ذلك تلك
    التي الذي أن إن إذا كان يكون تكون قد كل بين عند حسب بحسب وفق لكن حتى هنا له لها فيه فيها به بها
    ماهو ماهي شو ايش قديش اديش شلون ليش وين يعني بدي أريد تبع شرح اشرح احسب نحسب بحسب يحسب تحسب
    a an the of in on at to for from by with and or is are be it its this that what which how
    why when where do does i you we my much many can explain find
  `),
);

/** Typed by someone who has pasted a formula. They are not the start of a word, nor a slip for one. */
export const TEX_COMMANDS: ReadonlySet<string> = new Set(
  wordsOf('frac dfrac tfrac sqrt cdot mathrm text textrm displaystyle left right quad times lceil'),
);

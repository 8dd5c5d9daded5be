import type { Params } from '#core/calc/message.ts';
import type { Bilingual } from '#src/i18n/language.ts';
import type { Answer, Question } from './types.ts';

interface Line {
  /** TeX, as a student wrote it. Later lines follow from the faulty one. */
  readonly tex: string;
  readonly why: Bilingual;
  readonly faulty?: true;
}

/** A "find the wrong line" question from a student's solution, exactly one line of which is faulty. */
export function wrongLine(
  id: string,
  problem: Bilingual,
  lines: readonly Line[],
  values?: Params,
): Question {
  const answer = ({ tex, why }: Line): Answer => ({
    text: { ar: `$${tex}$`, en: `$${tex}$` },
    why,
  });
  const [faulty, another] = lines.filter((line) => line.faulty);
  if (!faulty || another) throw new Error(`${id} needs exactly one faulty line`);
  return {
    id,
    values,
    faultyLine: lines.indexOf(faulty),
    prompt: {
      ar: `${problem.ar} هذا حل أحد الطلاب. في أي سطر وقع الخطأ؟`,
      en: `${problem.en} Here is a student’s solution. In which line is the mistake made?`,
    },
    right: answer(faulty),
    wrong: lines.filter((line) => line !== faulty).map(answer),
  };
}

/** The explanation of a line whose only fault is inherited. */
export const FOLLOWS: Bilingual = {
  ar: 'الخطوة نفسها سليمة. نتيجتها خاطئة لأنها تحمل خطأً من سطر قبلها.',
  en: 'The step itself is sound. Its result is wrong only because it inherits an error from an earlier line.',
};

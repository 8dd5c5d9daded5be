import type { Catalogue } from '../../language.ts';

export default {
  'verdict.correct': { ar: 'صحيح.', en: 'Right.' },
  'verdict.carried': {
    ar: 'خطوتك صحيحة، وقد بنيتها على جواب سابق لك يخالف جوابنا. تنال علامتها كاملة، فالخطأ لا يُحاسب مرتين.',
    en: 'This step is right for your own earlier answer, which differs from ours. It earns its full marks: an error is charged only once.',
  },
  'verdict.wrong': { ar: 'ليس هذا هو الجواب.', en: 'That is not the answer.' },
  'answer.empty': { ar: 'لا جواب هنا.', en: 'There is no answer here.' },
  'answer.invalid': {
    ar: 'لم نستطع قراءة هذا. اكتب عدداً واحداً، مثل 1.35 أو 5e-4، وبعده واحدته إن شئت.',
    en: 'This cannot be read. Type one number, such as 1.35 or 5e-4, followed by its unit if you wish.',
  },
  'answer.ambiguous': {
    ar: 'الفاصلة هنا تُقرأ بطريقتين: أتقصد {one} أم {other}؟ اكتب الكسر بنقطة، أو احذف فاصلة الآلاف.',
    en: 'The comma can be read in two ways: do you mean {one} or {other}? Use a point for decimals, or leave out the thousands mark.',
  },
  'answer.wrongUnit': {
    ar: 'هذه الواحدة لمقدار من نوع آخر. اكتب الجواب بواحدة {unit} أو بما يكافئها.',
    en: 'That unit measures a different kind of quantity. Answer in {unit} or an equivalent.',
  },
  'answer.noUnit': {
    ar: 'هذا المقدار عدد مجرد لا واحدة له.',
    en: 'This quantity is a pure number, with no unit.',
  },
  'answer.notChosen': { ar: 'لم تختر أحد الخيارات.', en: 'None of the options is chosen.' },
  'slip.lost-sign': {
    ar: 'المقدار صحيح والإشارة معكوسة. راجع اصطلاح الإشارة، وتتبّع أين ضاعت.',
    en: 'The size is right but the sign is reversed. Check the sign convention and trace where it was lost.',
  },
  'slip.power-of-ten': {
    ar: 'الأرقام صحيحة، لكن جوابك {side} مما يجب بعامل {factor}. هذا خطأ في الواحدات غالباً: وحّدها قبل التعويض.',
    en: 'The digits are right, but your answer is {factor} times too {side}. That is usually a slip in units: make them consistent before you substitute.',
  },
  'slip.tooLarge': { ar: 'أكبر', en: 'large' },
  'slip.tooSmall': { ar: 'أصغر', en: 'small' },
  'option.yes': { ar: 'نعم', en: 'Yes' },
  'option.no': { ar: 'لا', en: 'No' },
} satisfies Catalogue;

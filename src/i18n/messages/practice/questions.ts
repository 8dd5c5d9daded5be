import type { Catalogue } from '../../language.ts';

export default {
  'question.right': { ar: 'صحيح.', en: 'Right.' },
  'question.wrong': { ar: 'ليس هذا.', en: 'Not this one.' },
  'question.line': { ar: 'السطر {number}', en: 'Line {number}' },
  'question.span': { ar: 'حمّل المجاز {number}', en: 'Load span {number}' },
  'question.beam': {
    ar: 'جائز مستمر: المس مجازاً لتضع عليه الحمولة الإضافية',
    en: 'A continuous beam: tap a span to put live load on it',
  },
  'question.tap': {
    ar: 'المس مجازاً لتحميله، والمسه ثانية لتفريغه.',
    en: 'Tap a span to load it, and again to clear it.',
  },
  'question.check': { ar: 'تحقّق من هذا التحميل', en: 'Check this pattern' },
  'question.here': { ar: 'هنا', en: 'Here' },
} satisfies Catalogue;

import { item } from '#core/beams/beam.ts';
import { paperTables } from '#core/beams/paper-tables.ts';
import { HALF_LOAD, paperCase, ratiosOf } from '#core/beams/study.ts';
import type { Ratio, StudyCase } from '#core/beams/two-span-study.ts';
import { beamPaper } from '#core/calc/index.ts';
import type { Reading } from '../../types.ts';

const middleOf = (table: number, share: number): StudyCase =>
  paperCase(item(paperTables, table - 1), 1, share);
const cell = (table: number, share: number, ratio: Ratio): string =>
  ratiosOf(middleOf(table, share))[ratio].toFixed(2);

export default [
  {
    id: 'beam-span-numbering',
    source: beamPaper('5'),
    title: { ar: 'المجاز الأول هو الأطول', en: 'Span 1 is the longer' },
    printed: {
      ar: 'في جدول الأطوال يأتي الأقصر أولاً، وفي جداول النتائج يخص $M_1$ المجاز الأطول.',
      en: 'The table of lengths lists the shorter span first, while in the tables of results $M_1$ belongs to the longer.',
    },
    used: {
      ar: 'نسمي الأطول دائماً المجاز 1. ونحسب بأطوال البحث نفسها، ففروقها المذكورة مقرّبة.',
      en: 'We always call the longer one span 1. We compute with the paper’s own lengths, for which its stated differences are rounded.',
    },
    why: {
      ar: 'هذا ما يقوله شرح النتائج في البحث، وبه تتطابق الأرقام.',
      en: 'The paper’s discussion of its results says so, and the numbers then agree.',
    },
    tool: { id: 'two-span-study', inputs: { ...middleOf(11, 1) } },
  },
  {
    id: 'beam-half-load',
    source: beamPaper('6-1'),
    title: { ar: 'نصف الحمولة في الجداول 1 إلى 9', en: 'The half load in Tables 1 to 9' },
    printed: {
      ar: 'لا يذكر النص الذي وصلنا فرقاً بين حمولتي المجازين. ونسبتا المسند في الجدول 1 هما {mean} و {longer}.',
      en: 'The text that reached us mentions no difference between the two spans’ loads. Table 1’s support ratios are {mean} and {longer}.',
    },
    used: {
      ar: 'نضع في الجداول التسعة الأولى نصف الحمولة على المجاز الأقصر (الثاني عند التساوي)، ونحسب عامل المسند بمتوسط الحمولتين. وفي الجداول 10 إلى 15 تتساوى الحمولتان.',
      en: 'In the first nine tables we put half the load on the shorter span (the second, where they are equal), and give the support’s coefficient the mean load. Tables 10 to 15 have equal loads.',
    },
    why: {
      ar: 'بهذا تتطابق الخانات الثلاثمئة كلها حتى المنزلة الثانية. أما بحمولتين متساويتين فتصير النسبتان {equalMean} و {equalLonger}. هذا استنتاج منا، وقد يكون مبيّناً في شكل لم يصلنا.',
      en: 'All three hundred cells then agree to the second decimal. With equal loads those two ratios would be {equalMean} and {equalLonger}. This is our inference; it may be shown in a figure that we do not have.',
    },
    values: {
      mean: cell(1, HALF_LOAD, 'supportRatioMean'),
      longer: cell(1, HALF_LOAD, 'supportRatioLonger'),
      equalMean: cell(1, 1, 'supportRatioMean'),
      equalLonger: cell(1, 1, 'supportRatioLonger'),
    },
    tool: { id: 'two-span-study', inputs: { ...middleOf(1, HALF_LOAD) } },
  },
  {
    id: 'beam-wider-limit',
    source: beamPaper('7'),
    title: { ar: 'حد 37.5% يفترض أكبر تخفيض', en: 'The 37.5% limit assumes the largest reduction' },
    printed: {
      ar: 'تقبل الخاتمة المتوسط حتى هذا الفرق، لأن عزم المسند يزيد عنده على الدقيق بنحو 2%.',
      en: 'The conclusions accept the mean span up to this difference, since the support moment there is about 2% above the exact one.',
    },
    used: {
      ar: 'نقرأ التوصية مشروطة بأن يسمح التسليح بتخفيض 25%.',
      en: 'We read the recommendation as conditional on steel that allows a 25% reduction.',
    },
    why: {
      ar: 'النسبة {at25} من الجدول 15. وهي للجائز نفسه {at20} مع تخفيض 20%، و {at15} مع تخفيض 15%، كما في الجدولين 13 و 11.',
      en: 'The ratio of {at25} is from Table 15. For the same beam it is {at20} at a 20% reduction and {at15} at 15%, as Tables 13 and 11 show.',
    },
    values: {
      at15: cell(11, 1, 'supportRatioMean'),
      at20: cell(13, 1, 'supportRatioMean'),
      at25: cell(15, 1, 'supportRatioMean'),
    },
    tool: { id: 'two-span-study', inputs: { ...middleOf(15, 1) } },
  },
] satisfies Reading[];

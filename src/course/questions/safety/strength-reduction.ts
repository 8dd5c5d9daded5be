import { eccentricFactorAt } from '#core/safety/strength-factor.ts';
import type { Question } from '../../types.ts';

const RATIO = 0.2;

export default [
  {
    id: 'strength-floor',
    prompt: {
      ar: 'نزيد الضغط على عمود لامركزي. متى يبلغ $\\Omega$ أدنى قيمة له؟',
      en: 'We increase the compression on an eccentrically loaded column. When does $\\Omega$ reach its lowest value?',
    },
    right: {
      text: { ar: 'عند نصف $N_C$', en: 'At half of $N_C$' },
      why: {
        ar: 'عندها يبلغ الخط عامل الضغط المحوري، ويبقى أفقياً بعدها.',
        en: 'There the line meets the factor for axial compression, and stays level afterwards.',
      },
    },
    wrong: [
      {
        text: { ar: 'عند $N_C$ كاملة', en: 'At the whole of $N_C$' },
        why: {
          ar: 'يبلغ الخط حدّه الأدنى قبل ذلك بكثير.',
          en: 'The line reaches its lower bound long before that.',
        },
      },
      {
        text: { ar: 'يظل ينقص بلا حد', en: 'It keeps falling without limit' },
        why: {
          ar: 'لا يكون العمود اللامركزي أسوأ من المحوري، فللعلاقة حد أدنى.',
          en: 'An eccentric column is never rated below an axial one, so the formula has a floor.',
        },
      },
    ],
  },
  {
    id: 'strength-seismic-shear',
    prompt: {
      ar: 'تحقق قص جائز تحت تركيب زلزالي. أي عامل تأخذ؟',
      en: 'You are checking a beam’s shear under a seismic combination. Which factor applies?',
    },
    right: {
      text: { ar: '0.75', en: '0.75' },
      why: {
        ar: 'للقص والفتل مع الزلازل عامل أصغر منه من دونها.',
        en: 'Shear and torsion take a smaller factor with an earthquake than without.',
      },
    },
    wrong: [
      {
        text: { ar: '0.85', en: '0.85' },
        why: { ar: 'هذا عامل القص من دون زلازل.', en: 'That is for shear with no earthquake.' },
      },
      {
        text: { ar: '0.9', en: '0.9' },
        why: {
          ar: 'هذا لانعطاف الجائز. العامل يتبع الجهد لا اسم العنصر.',
          en: 'That is for the beam’s bending. The factor follows the action, not the member’s name.',
        },
      },
    ],
  },
  {
    id: 'strength-eccentric-tension',
    prompt: {
      ar: 'يعطي تركيب زلزالي في عمود قوة شد مع عزم. ما قيمة $\\Omega$ لهذا التركيب؟',
      en: 'A seismic combination puts a column in tension with a moment. What is $\\Omega$ for that combination?',
    },
    right: {
      text: { ar: '0.9', en: '0.9' },
      why: {
        ar: 'الشد، محورياً كان أو لامركزياً، يأخذ عامل الانعطاف.',
        en: 'Tension, axial or eccentric, takes the same factor as bending.',
      },
    },
    wrong: [
      {
        text: { ar: '0.65', en: '0.65' },
        why: {
          ar: 'هذا للضغط، والعمود في هذا التركيب مشدود.',
          en: 'That is for compression, and in this combination the column is pulled.',
        },
      },
      {
        text: { ar: 'أكبر من 0.9، من العلاقة', en: 'More than 0.9, from the formula' },
        why: {
          ar: 'العلاقة للضغط، ولا تتجاوز حدّها الأعلى.',
          en: 'The formula is for compression, and never passes its upper bound.',
        },
      },
    ],
  },
  {
    id: 'strength-on-the-line',
    values: { ratio: RATIO, omega: eccentricFactorAt(RATIO), slip: eccentricFactorAt(2 * RATIO) },
    prompt: {
      ar: 'في عمود لامركزي تساوي $N_U/N_C$ القيمة {ratio}. ما قيمة $\\Omega$؟',
      en: 'In an eccentrically loaded column $N_U/N_C$ is {ratio}. What is $\\Omega$?',
    },
    right: {
      text: { ar: '{omega}', en: '{omega}' },
      why: {
        ar: 'نطرح نصف النسبة من 0.9، والناتج ضمن الحدّين.',
        en: 'Take half the ratio from 0.9. The result lies within the bounds.',
      },
    },
    wrong: [
      {
        text: { ar: '{slip}', en: '{slip}' },
        why: {
          ar: 'طرحت النسبة كاملة، والمطلوب نصفها.',
          en: 'That subtracts the whole ratio instead of half.',
        },
      },
      {
        text: { ar: '0.65', en: '0.65' },
        why: {
          ar: 'هذا للضغط المحوري أو الشديد، والضغط هنا خفيف.',
          en: 'That is for axial or heavy compression, and this is light.',
        },
      },
    ],
  },
] satisfies Question[];

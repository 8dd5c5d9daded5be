import type { Term } from '../../types.ts';

export default [
  {
    id: 'expansion-joint',
    name: { ar: 'فاصل التمدد', en: 'expansion joint' },
    also: ['فواصل', 'فاصل حراري'],
    definition: {
      ar: 'فراغ يقطع المبنى على ارتفاعه لتتحرك كل كتلة وحدها.',
      en: 'A gap through the height of a building that lets each block move by itself.',
    },
  },
  {
    id: 'restraint',
    name: { ar: 'التقييد', en: 'restraint' },
    also: ['منع الحركة', 'القيد'],
    definition: {
      ar: 'كل ما يمنع عنصراً من تغيير طوله أو شكله بحرية.',
      en: 'Anything that stops a member from changing its length or shape freely.',
    },
  },
  {
    id: 'props',
    name: { ar: 'الدعائم', en: 'props' },
    also: ['الشدة', 'الجكات', 'التدعيم'],
    definition: {
      ar: 'قوائم مؤقتة تحمل القالب والبيتون الطري حتى يتصلب.',
      en: 'Temporary posts that hold up the formwork and fresh concrete until it hardens.',
    },
  },
  {
    id: 'earthquake',
    name: { ar: 'الزلزال', en: 'earthquake' },
    also: ['زلازل', 'هزة أرضية'],
    symbol: 'E',
    definition: {
      ar: 'حركة في الأرض تولّد في كتلة المبنى قوى عطالة أفقية وشاقولية.',
      en: 'Ground motion that sets up horizontal and vertical inertia forces in a building’s mass.',
    },
  },
] satisfies Term[];

import type { Catalogue } from '../../language.ts';

export default {
  'direction-combination.title': {
    ar: 'تجميع اتجاهي الزلزال',
    en: 'Combining two earthquake directions',
  },
  'direction-combination.about': {
    ar: 'قوة عنصر من زلزال باتجاهين متعامدين، بقاعدة النسبة المئوية وبجذر مجموع المربعات.',
    en: 'A member’s force from shaking along two axes, by the percentage rule and by SRSS.',
  },
  'direction-combination.x': {
    ar: 'القوة من زلزال باتجاه x وحده',
    en: 'Force from x-axis shaking',
  },
  'direction-combination.y': {
    ar: 'القوة من زلزال باتجاه y وحده',
    en: 'Force from y-axis shaking',
  },
  'direction-combination.percent': { ar: 'نسبة الاتجاه الآخر', en: 'Share of the other direction' },
  'direction-combination.whole': {
    ar: 'أثر الاتجاه المأخوذ كاملاً',
    en: 'Effect of the direction taken in full',
  },
  'direction-combination.other': { ar: 'أثر الاتجاه الآخر', en: 'Effect of the other direction' },
  'direction-combination.percentageRule': { ar: 'قاعدة النسبة', en: 'Percentage rule' },
  'direction-combination.srss': { ar: 'جذر مجموع المربعات', en: 'Root sum of squares' },
  'direction-combination.oneDirection': { ar: 'كل اتجاه وحده', en: 'Each axis alone' },
  'direction-combination.xLeading': { ar: 'الاتجاه x كاملاً', en: 'Direction x in full' },
  'direction-combination.yLeading': { ar: 'الاتجاه y كاملاً', en: 'Direction y in full' },
  'direction-combination.worse': { ar: 'نأخذ أكبر الحالتين', en: 'Take the larger of the two' },
  'direction-combination.notPrinted': {
    ar: 'النسبة المطبوعة في المحاضرة {printed}. استعملها في الامتحان ما لم يُطلب غيرها.',
    en: 'The lecture prints {printed}. Use that in an exam unless you are told otherwise.',
  },
  'direction-combination.rule': { ar: 'مصدر النسبة', en: 'Where the share comes from' },
  'direction-combination.printed': { ar: 'المحاضرة: {percent}', en: 'The lecture: {percent}' },
  'direction-combination.usual': {
    ar: 'الشائع في كودات أخرى: {percent}',
    en: 'Usual in other codes: {percent}',
  },
  'direction-combination.figure': {
    ar: 'مسقط مبنى غير منتظم وعموده الركني، وقوتا الاتجاهين ضلعين لمثلث قائم',
    en: 'The plan of an irregular building with its corner column, and the two forces as sides of a right triangle',
  },
  'direction-combination.column': { ar: 'العمود الركني', en: 'Corner column' },
  'direction-combination.chart': {
    ar: 'قوة العمود بدلالة اتجاه الهزة، مع نتيجتي التجميع',
    en: 'The column’s force against the direction of shaking, with both combined values',
  },
  'direction-combination.angle': { ar: 'زاوية الهزة مع المحور x', en: 'Angle of shaking from x' },
  'direction-combination.force': { ar: 'قوة العمود', en: 'Force in the column' },
  'direction-combination.atAngle': {
    ar: 'هزة باتجاه واحد مائل',
    en: 'Shaking along one skew line',
  },
  'direction-combination.opening': {
    ar: 'المبنى نفسه بعد زلزال التصميم وبعد زلزال كارثي: يتضرر ويبقى واقفاً',
    en: 'One building after the design earthquake and after a catastrophic one: damaged, but standing',
  },
  'direction-combination.designQuake': { ar: 'زلزال التصميم', en: 'Design earthquake' },
  'direction-combination.rareQuake': { ar: 'زلزال كارثي', en: 'Catastrophic earthquake' },
  'direction-combination.designDamage': { ar: 'تتشقق القواطع', en: 'Partitions crack' },
  'direction-combination.rareDamage': {
    ar: 'يتشقق الهيكل ولا ينهار',
    en: 'The frame cracks but stands',
  },
} satisfies Catalogue;

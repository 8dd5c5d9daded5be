import type { Term } from '../../types.ts';

export default [
  {
    id: 'plastic-hinge',
    name: { ar: 'المفصل اللدن', en: 'plastic hinge' },
    also: ['مفصلة لدنة', 'مفاصل لدنة'],
    definition: {
      ar: 'منطقة قصيرة خضع فولاذها، فتدور تحت عزم يكاد لا يتغير.',
      en: 'A short length whose steel has yielded, so that it turns at an almost constant moment.',
    },
  },
  {
    id: 'moment-redistribution',
    name: { ar: 'إعادة توزيع العزوم', en: 'moment redistribution' },
    also: ['تعديل العزوم', 'تخفيض العزم السالب'],
    symbol: '\\Delta',
    definition: {
      ar: 'تخفيض العزوم المرنة عند المساند، مع زيادة عزوم المجازات بما يحفظ التوازن.',
      en: 'Lowering the elastic moments at supports, and raising those in the spans enough to keep equilibrium.',
    },
  },
  {
    id: 'balanced-steel',
    name: { ar: 'التسليح التوازني', en: 'balanced steel area' },
    also: ['التسليح المتوازن', 'التسليح المتزن'],
    symbol: 'A_{sb}',
    definition: {
      ar: 'مساحة تسليح الشد التي يبلغ معها الفولاذ حد الخضوع لحظة انسحاق البيتون المضغوط.',
      en: 'The area of tension steel that reaches yield just as the compressed concrete crushes.',
    },
  },
] satisfies Term[];

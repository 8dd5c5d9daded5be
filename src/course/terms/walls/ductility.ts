import type { Term } from '../../types.ts';

export default [
  {
    id: 'ductility',
    name: { ar: 'المطاوعة', en: 'ductility' },
    also: ['الممطولية', 'المطيلية', 'اللدونة'],
    symbol: '\\mu',
    definition: {
      ar: 'قدرة المادة أو المقطع أو المنشأ على التشوه كثيراً بعد الخضوع مع الاحتفاظ بمعظم المقاومة.',
      en: 'The ability of a material, a section or a structure to deform far past yield while keeping most of its strength.',
    },
  },
  {
    id: 'curvature-ductility',
    name: { ar: 'مطاوعة الانحناء', en: 'curvature ductility' },
    also: ['ممطولية التقوس'],
    symbol: '\\mu_\\varphi',
    definition: {
      ar: 'الانحناء الحدي للمقطع مقسوماً على انحناء خضوعه.',
      en: 'A section’s ultimate curvature divided by its yield curvature.',
    },
  },
  {
    id: 'displacement-ductility',
    name: { ar: 'مطاوعة الانتقال', en: 'displacement ductility' },
    also: ['ممطولية الإزاحة'],
    symbol: '\\mu_\\Delta',
    definition: {
      ar: 'الانتقال الحدي لقمة المنشأ مقسوماً على انتقالها عند الخضوع.',
      en: 'The ultimate displacement of a structure’s top divided by its displacement at yield.',
    },
  },
  {
    id: 'interaction-diagram',
    name: { ar: 'مخطط الترابط', en: 'interaction diagram' },
    also: ['منحنى التداخل', 'مخطط التفاعل'],
    definition: {
      ar: 'الخط الذي يجمع كل أزواج القوة الناظمية والعزم التي تستنفد مقاومة المقطع.',
      en: 'The line through every pair of axial load and moment that uses up a section’s strength.',
    },
  },
] satisfies Term[];

import type { Catalogue } from '../../language.ts';

export default {
  'load-path.title': { ar: 'مسار الحمولة حتى التربة', en: 'The load path to the ground' },
  'load-path.about': {
    ar: 'تتبّع حمولة السقف من البلاطة إلى الجائز فالعمود فالتربة.',
    en: 'Follow a floor’s load from slab to beam to column to soil.',
  },
  'load-path.dead': { ar: 'الحمولة الدائمة', en: 'Dead load' },
  'load-path.live': { ar: 'الحمولة الإضافية', en: 'Live load' },
  'load-path.bay': { ar: 'التباعد بين الأعمدة', en: 'Column spacing' },
  'load-path.floors': { ar: 'عدد الأسقف', en: 'Number of floors' },
  'load-path.footing': { ar: 'ضلع الأساس المربع', en: 'Side of the square footing' },
  'load-path.slabLoad': { ar: 'حمولة البلاطة', en: 'Load on the slab' },
  'load-path.beamLoad': { ar: 'حمولة الجائز', en: 'Load on the beam' },
  'load-path.floorLoad': { ar: 'حمولة العمود من كل سقف', en: 'Column load per floor' },
  'load-path.columnLoad': { ar: 'الحمولة عند قاعدة العمود', en: 'Load at the column’s foot' },
  'load-path.soilPressure': { ar: 'الإجهاد على التربة', en: 'Pressure on the soil' },
  'load-path.figure': {
    ar: 'مقطع في مبنى ومسقط لأحد أسقفه، والعنصر الذي بلغته الحمولة ملوّن',
    en: 'A building in section and one floor in plan, with the member that the load has reached in colour',
  },
  'load-path.stage': { ar: 'أين وصلت الحمولة؟', en: 'Where is the load now?' },
  'load-path.stage.slab': { ar: 'البلاطة', en: 'Slab' },
  'load-path.stage.beam': { ar: 'الجائز', en: 'Beam' },
  'load-path.stage.column': { ar: 'العمود', en: 'Column' },
  'load-path.stage.soil': { ar: 'التربة', en: 'Soil' },
  'load-path.story.slab': {
    ar: 'تتوزع الحمولة على مساحة، والبلاطة تنقلها إلى أقرب جائزين.',
    en: 'The load is spread over an area. The slab spans it to the two nearest beams.',
  },
  'load-path.story.beam': {
    ar: 'يجمع الجائز نصف البلاطة من كل جهة، فتصير الحمولة خطية.',
    en: 'The beam gathers half a slab from each side, so the load now lies along a line.',
  },
  'load-path.story.column': {
    ar: 'يأخذ العمود نصف جائز من كل جهة في كل سقف، فتصير قوة تكبر نحو الأسفل.',
    en: 'The column takes half a beam from each side on every floor: a force that grows on the way down.',
  },
  'load-path.story.soil': {
    ar: 'يفرش الأساس القوة من جديد على مساحة تتحملها التربة.',
    en: 'The footing spreads the force out again, over an area that the soil can bear.',
  },
  'load-path.plan': { ar: 'مسقط', en: 'Plan' },
} satisfies Catalogue;

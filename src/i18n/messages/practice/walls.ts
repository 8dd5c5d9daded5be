import type { Catalogue } from '../../language.ts';

export default {
  'problem.concrete-law.title': { ar: 'منحني البيتون', en: 'The concrete’s curve' },
  'problem.concrete-law': {
    ar: 'تُدرس مطاوعة جدار قص في {place} بقانون البيتون المعتمد في بحث الجدران. مقاومة البيتون {fc}، وتشوه الضغط في أحد الألياف {strain}.',
    en: 'The ductility of a shear wall in {place} is being studied with the wall paper’s law for concrete. The strength is {fc}, and one fibre is at a compressive strain of {strain}.',
  },
  'problem.steel-law.title': { ar: 'منحني الفولاذ', en: 'The steel’s curve' },
  'problem.steel-law': {
    ar: 'حد خضوع قضبان جدار قص في {place} {fy}، وعامل مرونتها {steelModulus}. وفق قانون بحث الجدران يبدأ التصلد عند التشوه {hardening}، ويزداد الإجهاد خطياً حتى يبلغ أقصاه عند {strongest}. بلغ تشوه القضيب الأبعد {strain}.',
    en: 'The bars of a shear wall in {place} yield at {fy} and have a modulus of {steelModulus}. In the wall paper’s law, hardening starts at a strain of {hardening} and the stress rises linearly to its greatest at {strongest}. The farthest bar has reached a strain of {strain}.',
  },
  'problem.wall-strain-profile.title': { ar: 'الانحناء من التشوهات', en: 'Curvature from strains' },
  'problem.wall-strain-profile': {
    ar: 'جدار قص في {place} طوله {length} وسماكته {thickness}. في لحظة من الزلزال كان تشوه الضغط عند حافته {edge}، وتشوه الشد {far} في أبعد قضيب، وهو على مسافة {depth} من تلك الحافة.',
    en: 'A shear wall in {place} is {length} long and {thickness} thick. At one instant of an earthquake the compressive strain at its edge is {edge}, and the tensile strain is {far} in the farthest bar, {depth} from that edge.',
  },
  'problem.wall-equilibrium.title': {
    ar: 'توازن مقطع الجدار',
    en: 'Equilibrium of a wall section',
  },
  'problem.wall-equilibrium': {
    ar: 'تحسب نقطة من منحني العزم والانحناء لجدار في {place} يحمل ضغطاً محورياً {axial}. فرضت عمقاً للمحور السليم فوجدت في البيتون ضغطاً {concrete}، وفي القضبان المضغوطة {compression}، وفي المشدودة {tension}.',
    en: 'You are finding a point of the moment–curvature curve of a wall in {place}, which carries an axial compression of {axial}. A trial depth of the neutral axis gives {concrete} in the concrete, {compression} in the compressed bars and {tension} in the stretched ones.',
  },
  'problem.curvature-ductility.title': {
    ar: 'مطاوعة الانحناء ومطاوعة الانزياح',
    en: 'Curvature and displacement ductility',
  },
  'problem.curvature-ductility': {
    ar: 'أعطى تحليل مقطع جدار في {place} أول خضوع عند انحناء {first} وعزم {firstMoment}، وعزماً اسمياً {nominal}، وانحناءً أقصى {ultimate}. الجدار ظفر شاقولي ارتفاعه {height} تدفعه قوة عند قمته، وطول مفصله اللدن {hinge}.',
    en: 'Analysis of a wall section in {place} gives first yield at a curvature of {first} and a moment of {firstMoment}, a nominal moment of {nominal} and an ultimate curvature of {ultimate}. The wall is a cantilever {height} high, pushed at its top, with a plastic hinge {hinge} long.',
  },
  'problem.wall-least-steel.title': {
    ar: 'التسليح الأدنى لجدار ثقيل الحمولة',
    en: 'Least steel in a heavily loaded wall',
  },
  'problem.wall-least-steel': {
    ar: 'جدار قص في برج في {place} طوله {length} وسماكته {thickness}، ونسبة تسليحه الموزع {ratio}. مقاومة البيتون {fc} وحد خضوع الفولاذ {fy}. يحمل ضغطاً مصعّداً {axial} بلامركزية صغيرة.',
    en: 'A shear wall of a tower in {place} is {length} long and {thickness} thick, with {ratio} of evenly spread steel. The concrete’s strength is {fc} and the steel yields at {fy}. It carries a factored compression of {axial} at a small eccentricity.',
  },
  'problem.boundary-columns.title': { ar: 'الأعمدة المخفية', en: 'Boundary columns' },
  'problem.boundary-columns': {
    ar: 'يحتاج جدار قص في {place} طوله {length} وسماكته {thickness} إلى عمودين مخفيين، واختير طول كل منهما {boundary}. حد خضوع الفولاذ {fy} وعامل مرونته {steelModulus}، وأبعد قضيب على مسافة {depth} من الحافة المضغوطة.',
    en: 'A shear wall in {place}, {length} long and {thickness} thick, needs boundary columns, and each is made {boundary} long. The steel yields at {fy} and has a modulus of {steelModulus}. The farthest bar is {depth} from the compressed edge.',
  },
  'problem.axial-load-and-ductility.title': {
    ar: 'أثر القوة الناظمية في المطاوعة',
    en: 'What axial load does to ductility',
  },
  'problem.axial-load-and-ductility': {
    ar: 'في مبنى في {place} جداران متماثلان، أحدهما خفيف الحمولة والآخر ثقيلها. حين يبلغ تشوه الحافة قيمته القصوى {edge} يكون عمق المحور السليم {light} في الأول و {heavy} في الثاني. اعتبر انحناء الخضوع في كليهما {yielding}.',
    en: 'A building in {place} has two walls alike, one lightly loaded and one heavily. When the edge reaches its ultimate strain of {edge}, the neutral axis is {light} deep in the first and {heavy} deep in the second. Take the yield curvature of both as {yielding}.',
  },
  'ask.wallModulus': {
    ar: 'احسب عامل المرونة بعلاقة البحث.',
    en: 'Find the modulus by the paper’s formula.',
  },
  'ask.peakStrain': {
    ar: 'احسب التشوه عند قمة المنحني.',
    en: 'Find the strain at the peak of the curve.',
  },
  'ask.parabolaStress': {
    ar: 'احسب إجهاد هذا الليف من القطع المكافئ.',
    en: 'Find this fibre’s stress from the parabola.',
  },
  'ask.yieldStrain': { ar: 'احسب تشوه الخضوع.', en: 'Find the yield strain.' },
  'ask.steelStrength': {
    ar: 'احسب أقصى إجهاد يبلغه الفولاذ.',
    en: 'Find the greatest stress that the steel reaches.',
  },
  'ask.hardenedStress': {
    ar: 'احسب الإجهاد في القضيب الأبعد.',
    en: 'Find the stress in the farthest bar.',
  },
  'ask.curvature': { ar: 'احسب انحناء المقطع.', en: 'Find the section’s curvature.' },
  'ask.wallNeutralAxis': {
    ar: 'احسب عمق المحور السليم.',
    en: 'Find the depth of the neutral axis.',
  },
  'ask.internalForce': {
    ar: 'احسب محصلة القوى الداخلية، والضغط موجب.',
    en: 'Find the resultant of the internal forces, with compression positive.',
  },
  'ask.nextTrial': {
    ar: 'كيف تغيّر عمق المحور السليم في المحاولة التالية؟',
    en: 'How should the neutral axis change in the next trial?',
  },
  'option.deeper': { ar: 'أزيده', en: 'Deeper' },
  'option.shallower': { ar: 'أنقصه', en: 'Shallower' },
  'ask.yieldCurvature': {
    ar: 'احسب انحناء الخضوع للمنحني المثالي ذي الخطين.',
    en: 'Find the yield curvature of the two-line idealisation.',
  },
  'ask.ductility': { ar: 'احسب مطاوعة الانحناء.', en: 'Find the curvature ductility.' },
  'ask.displacementDuctility': {
    ar: 'احسب مطاوعة الانزياح.',
    en: 'Find the displacement ductility.',
  },
  'ask.maxAxial': {
    ar: 'احسب أكبر ضغط مصعّد يُسمح به على الجدار، بعامل تخفيض المقاومة الخاص بالضغط المحوري.',
    en: 'Find the greatest factored compression allowed on the wall, with the strength reduction factor for axial compression.',
  },
  'ask.axialShare': { ar: 'ما نسبة الحمولة إليه؟', en: 'What share of it is the load?' },
  'ask.leastRatio': {
    ar: 'احسب نسبة التسليح الدنيا لهذه الحمولة.',
    en: 'Find the least steel ratio for this load.',
  },
  'ask.leastBoundary': {
    ar: 'ما أقل طول يجوز للعمود المخفي؟',
    en: 'What is the least length allowed for a boundary column?',
  },
  'ask.mostBoundary': { ar: 'وما أكبر طول؟', en: 'And the greatest?' },
  'ask.boundarySteel': {
    ar: 'احسب أقل مساحة تسليح للعمود المختار.',
    en: 'Find the least area of steel for the column chosen.',
  },
  'ask.balancedDepth': {
    ar: 'احسب عمق المحور السليم في الحالة التوازنية، بتشوه حافة 0.003 كما في ACI 318.',
    en: 'Find the neutral axis depth in the balanced state, with an edge strain of 0.003 as in ACI 318.',
  },
  'ask.lightCurvature': {
    ar: 'احسب الانحناء الأقصى للجدار خفيف الحمولة.',
    en: 'Find the ultimate curvature of the lightly loaded wall.',
  },
  'ask.lightDuctility': { ar: 'احسب مطاوعة انحنائه.', en: 'Find its curvature ductility.' },
  'ask.heavyDuctility': {
    ar: 'احسب مطاوعة انحناء الجدار ثقيل الحمولة.',
    en: 'Find the curvature ductility of the heavily loaded wall.',
  },
  'slip.peak-strain-as-elastic': {
    ar: 'هذا التشوه لو بقي البيتون خطياً حتى القمة. القطع المكافئ يبلغها عند ضعفه.',
    en: 'That would be the strain if concrete stayed linear up to the peak. The parabola reaches it at twice that.',
  },
  'slip.concrete-taken-as-linear': {
    ar: 'طبّقت قانون هوك. المنحني يميل عن مماسه منذ البداية، فلا تهمل الحد المربع.',
    en: 'You used Hooke’s law. The curve falls away from its tangent from the start, so keep the squared term.',
  },
  'slip.hooke-past-yield': {
    ar: 'ضربت التشوه بعامل المرونة، والقضيب قد خضع منذ زمن.',
    en: 'You multiplied the strain by the modulus, but the bar yielded long ago.',
  },
  'slip.hardening-ignored': {
    ar: 'هذا حد الخضوع. التشوه تجاوز عتبة الخضوع إلى منطقة التصلد.',
    en: 'That is the yield stress. The strain is past the plateau, where the steel hardens.',
  },
  'slip.strains-subtracted': {
    ar: 'طرحت التشوهين. هما على جانبي المحور السليم، فتُجمع قيمتاهما.',
    en: 'You subtracted the strains. They lie on opposite sides of the neutral axis, so their sizes add.',
  },
  'slip.steel-strain-alone': {
    ar: 'قسمت تشوه الفولاذ وحده على $d$. الميل يشمل تشوه الحافة أيضاً.',
    en: 'You divided the steel’s strain alone by $d$. The slope takes in the edge’s strain too.',
  },
  'slip.tension-added': {
    ar: 'جمعت قوة الشد إلى قوتي الضغط، وهي تعاكسهما.',
    en: 'You added the tension to the two compressions. It opposes them.',
  },
  'slip.first-yield-for-yield': {
    ar: 'هذا انحناء أول خضوع. مدّ الخط المرن حتى العزم الاسمي.',
    en: 'That is the curvature at first yield. Extend the elastic line up to the nominal moment.',
  },
  'slip.ductility-upside-down': {
    ar: 'قلبت النسبة. المطاوعة هي الانحناء الأقصى على انحناء الخضوع.',
    en: 'The ratio is upside down. Ductility is the ultimate curvature over the yield curvature.',
  },
  'slip.ductilities-confused': {
    ar: 'هذه مطاوعة الانحناء. اللدونة محصورة في المفصل، فمطاوعة الانزياح أصغر.',
    en: 'That is the curvature ductility. Only the hinge goes plastic, so the displacement ductility is smaller.',
  },
  'slip.accidental-factor-left-out': {
    ar: 'سقط العامل 0.8 من أول العلاقة.',
    en: 'The 0.8 at the front of the formula is missing.',
  },
  'slip.least-ratio-not-raised': {
    ar: 'هذه النسبة الدنيا لجدار خفيف الحمولة. فوق نصف الضغط الأعظمي تزداد خطياً.',
    en: 'That is the minimum for a lightly loaded wall. Above half the greatest compression it rises linearly.',
  },
  'slip.web-ratio-in-column': {
    ar: 'أخذت النسبة الدنيا لجسم الجدار. للعمود المخفي نسبة دنيا أكبر.',
    en: 'You took the web’s minimum ratio. A boundary column has a larger one.',
  },
  'statics.tooLittle': {
    ar: 'المحصلة أقل من الحمولة، فنحتاج إلى منطقة ضغط أكبر',
    en: 'The resultant is less than the load, so more of the section must be compressed',
  },
  'statics.tooMuch': {
    ar: 'المحصلة أكبر من الحمولة، فنحتاج إلى منطقة ضغط أصغر',
    en: 'The resultant exceeds the load, so less of the section must be compressed',
  },
  'statics.curvature': { ar: 'الانحناء', en: 'Curvature' },
  'statics.edgeStrain': { ar: 'تشوه الحافة المضغوطة', en: 'Strain at the compressed edge' },
  'statics.depth': { ar: 'عمق المحور السليم', en: 'Depth of the neutral axis' },
} satisfies Catalogue;

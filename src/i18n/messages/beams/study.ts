import type { Catalogue } from '../../language.ts';

export default {
  'two-span-study.title': {
    ar: 'العوامل في مواجهة كلابيرون',
    en: 'Coefficients against Clapeyron',
  },
  'two-span-study.about': {
    ar: 'جداول بحث الجوائز الخمسة عشر محسوبة أمامك، وخريطة تبين أين تكون الطريقة التقريبية آمنة.',
    en: 'The beam paper’s fifteen tables computed live, and a map of where the approximate method is safe.',
  },
  'two-span-study.long': { ar: 'المجاز الأطول', en: 'Longer span' },
  'two-span-study.short': { ar: 'المجاز الأقصر', en: 'Shorter span' },
  'two-span-study.shortLoadRatio': {
    ar: 'حمولة الأقصر إلى حمولة الأطول',
    en: 'Load ratio, short span to long',
  },
  'two-span-study.ratio': { ar: 'نسبة التقريبي إلى الدقيق', en: 'Approximate over exact' },
  'two-span-study.approximate': { ar: 'العزم بطريقة العوامل', en: 'Moment by coefficients' },
  'two-span-study.exact': {
    ar: 'العزم بطريقة كلابيرون بعد إعادة التوزيع',
    en: 'Moment by Clapeyron, after redistribution',
  },
  'two-span-study.meanLoad': { ar: 'متوسط حمولتي المجازين', en: 'Mean of the two spans’ loads' },
  'two-span-study.longSpanRatio': { ar: 'المجاز الأطول', en: 'Long span' },
  'two-span-study.shortSpanRatio': { ar: 'المجاز الأقصر', en: 'Short span' },
  'two-span-study.supportRatioMean': { ar: 'المسند بالمتوسط', en: 'Support, mean span' },
  'two-span-study.supportRatioLonger': { ar: 'المسند بالأكبر', en: 'Support, longer span' },
  'two-span-study.longSpanRatio.unbounded': { ar: 'لا عزم موجب', en: 'Never sags' },
  'two-span-study.shortSpanRatio.unbounded': { ar: 'لا عزم موجب', en: 'Never sags' },
  'two-span-study.full': { ar: 'الحمولة الكاملة للمجاز {span}', en: 'Full load on span {span}' },
  'two-span-study.bare': {
    ar: 'الدائمة وحدها على المجاز {span}',
    en: 'Dead load alone on span {span}',
  },
  'two-span-study.span1': { ar: 'عزم المجاز الأطول بالعوامل', en: 'Long span by coefficients' },
  'two-span-study.span2': { ar: 'عزم المجاز الأقصر بالعوامل', en: 'Short span by coefficients' },
  'two-span-study.byMean': {
    ar: 'عزم المسند بالعوامل، بمتوسط المجازين',
    en: 'Support by coefficients, with the mean span',
  },
  'two-span-study.byLonger': {
    ar: 'عزم المسند بالعوامل، بالمجاز الأكبر',
    en: 'Support by coefficients, with the longer span',
  },
  'two-span-study.noLoad': {
    ar: 'لا حمولة على الجائز، فلا عزوم نقارنها.',
    en: 'The beam carries no load, so there are no moments to compare.',
  },
  'two-span-study.swapped': {
    ar: 'صار المجاز الثاني هو الأطول. نتيجة «المجاز الأطول» ما زالت تخص المجاز الأول.',
    en: 'The second span is now the longer one. The “long span” result still belongs to the first.',
  },
  'two-span-study.beyond': {
    ar: 'هذا الجائز خارج ما يسمح به الكود لطريقة العوامل، فقد اختل شرط: «{condition}».',
    en: 'The code does not allow coefficients for this beam, since a condition fails: “{condition}”.',
  },
  'two-span-study.neverSags': {
    ar: '{span} سالب العزم على طوله كله، فلا نسبة له. يحتاج إلى تسليح علوي لا تكشفه طريقة العوامل.',
    en: '{span}: it hogs from end to end, so it has no ratio. It needs top steel that the coefficients do not reveal.',
  },
  'two-span-study.reading': {
    ar: 'كل نتيجة هي التقريبي مقسوماً على الدقيق: تحت الواحد نقص في الأمان.',
    en: 'Each result is approximate over exact: below one is on the unsafe side.',
  },
  'two-span-study.assumption': { ar: 'حمولة المجاز الأقصر', en: 'Load on the short span' },
  'two-span-study.half': { ar: 'نصف الحمولة', en: 'Half load' },
  'two-span-study.equal': { ar: 'حمولتان متساويتان', en: 'Equal loads' },
  'two-span-study.tables': { ar: 'جداول البحث', en: 'The paper’s tables' },
  'two-span-study.table': {
    ar: 'الجدول {number}: الفرق {difference}، التخفيض {redistribution}',
    en: 'Table {number}: difference {difference}, reduction {redistribution}',
  },
  'two-span-study.pickTable': { ar: 'اختر جدولاً', en: 'Choose a table' },
  'two-span-study.matches': {
    ar: 'بهذه الحمولة يطابق الحساب {matching} خانة من {all} مطبوعة.',
    en: 'With this load, {matching} of the {all} printed cells are reproduced.',
  },
  'two-span-study.tableNote': {
    ar: 'في كل خانة حسابنا، وتحته المطبوع. اختيارك للحمولة يغيّر الجداول التسعة الأولى فقط، أما الباقية فحمولتاها متساويتان دائماً.',
    en: 'Each cell has our value, with the printed one under it. Your choice of load affects only the first nine tables; the rest always have equal loads.',
  },
  'two-span-study.openTable': {
    ar: 'ضع جائز هذا الجدول في الرسم',
    en: 'Put this table’s beam in the drawing',
  },
  'two-span-study.allTables': { ar: 'الجداول الخمسة عشر كلها', en: 'All fifteen tables' },
  'two-span-study.map': {
    ar: 'أين تكون طريقة العوامل آمنة؟',
    en: 'Where are the coefficients safe?',
  },
  'two-span-study.mapOf': { ar: 'النسبة المعروضة', en: 'Ratio shown' },
  'two-span-study.worstMean': {
    ar: 'أدنى النسب الثلاث، بمتوسط المجازين',
    en: 'Lowest of the three, with the mean span',
  },
  'two-span-study.worstLonger': {
    ar: 'أدنى النسب الثلاث، بالمجاز الأكبر',
    en: 'Lowest of the three, with the longer span',
  },
  'two-span-study.differenceAxis': {
    ar: 'فرق المجازين، بالمئة من الأطول',
    en: 'Span difference, per cent of the longer',
  },
  'two-span-study.loadRatio': { ar: 'الدائمة إلى الإضافية', en: 'Dead over live load' },
  'two-span-study.band.unsafe': { ar: 'نقص فوق 5%', en: 'Over 5% low' },
  'two-span-study.band.low': { ar: 'نقص حتى 5%', en: 'Up to 5% low' },
  'two-span-study.band.safe': { ar: 'آمن', en: 'Safe' },
  'two-span-study.band.wasteful': { ar: 'زيادة فوق 25%', en: 'Over 25% high' },
  'two-span-study.mapNote': {
    ar: 'الإطار المتقطع ما يسمح به الكود، والمربع الغليظ أقرب خانة إلى جائزك. المس خانة لتنتقل إليها. حدود الألوان من اختيارنا.',
    en: 'The dashed frame is what the code allows, and the heavy square is the cell nearest your beam. Tap a cell to go there. The colour bands are our own choice.',
  },
  'two-span-study.supportPlot': {
    ar: 'عزم المسند (على غرار الأشكال 10 إلى 12)',
    en: 'The support moment (after Figures 10 to 12)',
  },
  'two-span-study.longSpanRatio.plot': {
    ar: 'عزم المجاز الأطول (على غرار الأشكال 4 إلى 9)',
    en: 'The long span’s moment (after Figures 4 to 9)',
  },
  'two-span-study.shortSpanRatio.plot': {
    ar: 'عزم المجاز الأقصر (على غرار الأشكال 4 إلى 9)',
    en: 'The short span’s moment (after Figures 4 to 9)',
  },
  'two-span-study.plotNote': {
    ar: 'لم تصلنا أشكال البحث، فرسمنا ما تصفه عناوينها. تظهر القيم المطبوعة حين يكون التخفيض 15% أو 20% أو 25%. بدّل الحمولة وانظر أي الحلقات يقع على الخط.',
    en: 'The paper’s figures did not reach us, so these follow their captions. Printed values appear at a reduction of 15%, 20% or 25%. Switch the load and see which rings fall on the lines.',
  },
  'two-span-study.printed': { ar: 'المطبوع في البحث', en: 'As printed' },
  'two-span-study.differing': { ar: 'فرق {by}', en: '{by} difference' },
  'two-span-study.stage': {
    ar: 'مرحلة الدراسة في مخططي المجازين',
    en: 'Stage of the study in the two span plots',
  },
  'two-span-study.firstStage': { ar: 'مجازان متقاربان', en: 'Close spans' },
  'two-span-study.secondStage': { ar: 'مجازان متباعدان', en: 'Very unequal spans' },
  'two-span-study.conclusions': {
    ar: 'أي نتائج البحث تتغير مع الحمولة؟',
    en: 'Which of the paper’s conclusions depend on the load?',
  },
  'two-span-study.claim': { ar: 'النتيجة، وكيف اختبرناها', en: 'Conclusion, and our test of it' },
  'two-span-study.changes': { ar: 'تتغير:', en: 'Changes:' },
  'two-span-study.claim.longerSafe': {
    ar: 'المجاز الأكبر يعطي عزم مسند آمناً دائماً.',
    en: 'The longer span always gives a safe support moment.',
  },
  'two-span-study.claim.longerSafe.test': {
    ar: 'هل تبلغ النسبة الواحد في كل الجداول؟',
    en: 'Does the ratio reach one in every table?',
  },
  'two-span-study.claim.meanEnough': {
    ar: 'يكفي متوسط المجازين إذا بلغ التخفيض 20%.',
    en: 'The mean span is enough once the reduction reaches 20%.',
  },
  'two-span-study.claim.meanEnough.test': {
    ar: 'هل تبلغ النسبة الواحد دائماً في الجداول 4 إلى 9؟ يذكر البحث النقص ويقبله لوجود فائض في المجاز الأقصر.',
    en: 'Does it always reach one in Tables 4 to 9? The paper notes the shortfall and accepts it for the surplus in the short span.',
  },
  'two-span-study.claim.meanShort': {
    ar: 'مع تخفيض 15% يقصّر المتوسط تقصيراً واضحاً.',
    en: 'At a 15% reduction the mean span falls clearly short.',
  },
  'two-span-study.claim.meanShort.test': {
    ar: 'هل يتجاوز النقص 10% في الجداول 1 إلى 3؟',
    en: 'Is any shortfall over 10% in Tables 1 to 3?',
  },
  'two-span-study.claim.longLow': {
    ar: 'عزم المجاز الأطول دون الدقيق بقليل دائماً.',
    en: 'The long span is always a little under the exact value.',
  },
  'two-span-study.claim.longLow.test': {
    ar: 'هل كل النسب تحت الواحد في الجداول 1 إلى 9؟',
    en: 'Is every ratio below one in Tables 1 to 9?',
  },
  'two-span-study.claim.shortSurplus': {
    ar: 'في المجاز الأقصر فائض كبير.',
    en: 'The short span has a large surplus.',
  },
  'two-span-study.claim.shortSurplus.test': {
    ar: 'هل من نسبة فوق 1.5 في الجداول 1 إلى 9؟',
    en: 'Is any ratio above 1.5 in Tables 1 to 9?',
  },
  'two-span-study.claim.widerLimit': {
    ar: 'يصلح المتوسط حتى فرق 37.5%.',
    en: 'The mean span serves up to a difference of 37.5%.',
  },
  'two-span-study.claim.widerLimit.test': {
    ar: 'هل تبلغ النسبة الواحد في الجدول 15، أي مع تخفيض 25%؟',
    en: 'Does the ratio reach one in Table 15, at a 25% reduction?',
  },
  'two-span-study.claim.heavyLive': {
    ar: 'إضافية بأربعة أمثال الدائمة لا تُنقص نسبة المجاز الأطول أكثر من 2%.',
    en: 'A live load of four times the dead costs the long span at most 2%.',
  },
  'two-span-study.claim.heavyLive.test': {
    ar: 'هبوط النسبة من العمود الثاني إلى الأول. وهو صغير في الحالتين.',
    en: 'The drop in its ratio from the second column to the first. It is small either way.',
  },
} satisfies Catalogue;

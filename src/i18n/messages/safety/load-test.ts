import type { Catalogue } from '../../language.ts';

export default {
  'load-test.title': { ar: 'تجربة التحميل', en: 'Load test' },
  'load-test.about': {
    ar: 'حمولة التجربة، والسهم الأعظمي والراجع من القراءات، والحكم على العنصر.',
    en: 'The test load, the deflection and recovery from the readings, and the verdict.',
  },
  'load-test.dead': { ar: 'الحمولة الدائمة', en: 'Dead load' },
  'load-test.live': { ar: 'الحمولة الإضافية', en: 'Live load' },
  'load-test.testLoad': { ar: 'حمولة التجربة', en: 'Test load' },
  'load-test.span': { ar: 'المجاز الحر', en: 'Clear span' },
  'load-test.projection': { ar: 'طول الظفر', en: 'Length of the cantilever' },
  'load-test.depth': { ar: 'الارتفاع الكلي للعنصر', en: 'Overall depth' },
  'load-test.cantilever': {
    ar: 'العنصر ظفر (أدخل طوله دون مضاعفة)',
    en: 'The member is a cantilever (enter its length undoubled)',
  },
  'load-test.first': {
    ar: 'القراءة تحت الحمولة الدائمة المتممة',
    en: 'Reading under the make-up dead load',
  },
  'load-test.second': { ar: 'القراءة تحت حمولة التجربة', en: 'Reading under the test load' },
  'load-test.residual': {
    ar: 'السهم المتبقي بعد التفريغ',
    en: 'Residual deflection after unloading',
  },
  'load-test.repeat': { ar: 'هذه هي التجربة المعادة', en: 'This is the repeat test' },
  'load-test.distress': {
    ar: 'ظهرت علامات ضعف أو انهيار أو شقوق معيبة',
    en: 'There are signs of weakness, failure or harmful cracks',
  },
  'load-test.maxDeflection': { ar: 'السهم الأعظمي', en: 'Test deflection' },
  'load-test.recovery': { ar: 'السهم الراجع', en: 'Recovery' },
  'load-test.limit': { ar: 'حد السهم', en: 'Deflection limit' },
  'load-test.share': { ar: 'النسبة التي يجب أن ترجع', en: 'Share that must be recovered' },
  'load-test.requiredRecovery': { ar: 'أقل سهم راجع مقبول', en: 'Least recovery accepted' },
  'load-test.stiff': { ar: 'السهم صغير بما يكفي', en: 'The deflection is small enough' },
  'load-test.recovered': { ar: 'رجع من السهم ما يكفي', en: 'Enough deflection is recovered' },
  'load-test.recoveryOnly': {
    ar: 'في التجربة المعادة يُحكم بالسهم الراجع وحده',
    en: 'A repeat test is judged on recovery alone',
  },
  'load-test.rose': {
    ar: 'هي أصغر من القراءة الأولى، والعنصر لا يرتفع حين يُحمَّل. تؤخذ القراءتان من صفر واحد.',
    en: 'It is less than the first reading, and a member does not rise when loaded. Both readings start from the same zero.',
  },
  'load-test.keptSagging': {
    ar: 'السهم المتبقي أكبر من السهم الأعظمي. تأكد أنك قسته من موضع $\\delta_1$ لا من صفر التجربة.',
    en: 'The residual exceeds the test deflection. Make sure it is measured from the $\\delta_1$ position, not from the test’s zero.',
  },
  'load-test.accepted': { ar: 'مقبول', en: 'Accepted' },
  'load-test.verdict': { ar: 'الحكم', en: 'Verdict' },
  'load-test.verdict.stiff': { ar: 'يُقبل لصغر سهمه', en: 'Passes on deflection' },
  'load-test.verdict.recovered': { ar: 'يُقبل برجوع سهمه', en: 'Passes on recovery' },
  'load-test.verdict.repeatable': { ar: 'فشل، وله إعادة واحدة', en: 'Fails; one repeat allowed' },
  'load-test.verdict.rejected': { ar: 'مرفوض نهائياً', en: 'Rejected for good' },
  'load-test.verdict.distressed': { ar: 'لا يُقبل لظهور الضعف', en: 'Fails on visible distress' },
  'load-test.figure': {
    ar: 'مراحل التجربة على محور الزمن: الحمولة في الأعلى، والسهم وقراءاته الثلاث في الأسفل',
    en: 'The test along a time axis: the load above, the deflection and its three readings below',
  },
  'load-test.zones': {
    ar: 'ينجح العنصر إذا انتهى المنحني داخل منطقة مظللة: حد السهم تحت الحمولة، أو السهم المتبقي المقبول بعد التفريغ.',
    en: 'The member passes if the curve ends a stage inside a shaded zone: the deflection limit under load, or the residual allowed after unloading.',
  },
  'load-test.member': {
    ar: 'العنصر المجرَّب في المرحلة المختارة',
    en: 'The tested member at the chosen stage',
  },
  'load-test.stage': { ar: 'مراحل التجربة', en: 'Stages of the test' },
  'load-test.stage.makeUp': { ar: 'الإتمام', en: 'Make-up' },
  'load-test.stage.loaded': { ar: 'التحميل', en: 'Loading' },
  'load-test.stage.unloaded': { ar: 'التفريغ', en: 'Unloading' },
  'load-test.stage.again': { ar: 'الإعادة', en: 'Repeat' },
  'load-test.told.makeUp': {
    ar: 'صفّر المقياس، وضع ما ينقص من الحمولة الدائمة $\\Delta G$، ثم اقرأ $\\delta_1$ بعد 24 ساعة.',
    en: 'Zero the gauge, place the missing dead load $\\Delta G$, and read $\\delta_1$ after 24 hours.',
  },
  'load-test.told.loaded': {
    ar: 'أضف {load} على أربع دفعات أو أكثر، ثم اقرأ $\\delta_2$ بعد 24 ساعة.',
    en: 'Add {load} in four or more increments, and read $\\delta_2$ after 24 hours.',
  },
  'load-test.told.unloaded': {
    ar: 'أزل حمولة التجربة وحدها، وبعد 24 ساعة قس ما بقي من سهمها $\\delta_3$.',
    en: 'Remove the test load alone. After 24 hours, measure what remains of its deflection, $\\delta_3$.',
  },
  'load-test.told.again': {
    ar: 'إن فشل العنصر فانتظر 3 أيام من التفريغ وأعد التحميل، مرة واحدة فقط.',
    en: 'If the member failed, wait 3 days from unloading and load it again, once only.',
  },
  'load-test.opening': {
    ar: 'بلاطة عليها أكياس رمل وتحتها مقياس للسهم',
    en: 'A slab loaded with sandbags, with a deflection gauge beneath it',
  },
  'load-test.gauge': { ar: 'مقياس السهم', en: 'Gauge' },
  'load-test-recoveries': {
    ar: 'السهم الراجع المطلوب في تجربة التحميل',
    en: 'Recovery required in a load test',
  },
  'load-test-recoveries.heading': { ar: 'التجربة', en: 'Test' },
  'load-test-recoveries.first': { ar: 'الأولى', en: 'First' },
  'load-test-recoveries.repeat': { ar: 'المعادة', en: 'Repeat' },
  'load-test-recoveries.note.first': {
    ar: 'لا يُشترط الرجوع إن تحقق حد السهم',
    en: 'no recovery is required if the deflection limit is met',
  },
  'load-test-recoveries.note.repeat': {
    ar: 'مرة واحدة، بعد 3 أيام من التفريغ',
    en: 'once only, 3 days after unloading',
  },
} satisfies Catalogue;

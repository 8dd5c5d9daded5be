import {
  calculator,
  condition,
  flagInput,
  formula,
  InputError,
  lecture,
  message,
  numberInput,
  table,
  variable,
} from '../calc/index.ts';

const source = lecture('6-8');
const dead = variable('load-test.dead', 'DL', 'kN/m2');
const live = variable('load-test.live', 'LL', 'kN/m2');
const testLoad = variable('load-test.testLoad', 'W', 'kN/m2');
const span = variable('load-test.span', 'L', 'mm');
const projection = variable('load-test.projection', 'L_c', 'mm');
const depth = variable('load-test.depth', 'h', 'mm');
const first = variable('load-test.first', '\\delta_1', 'mm');
const second = variable('load-test.second', '\\delta_2', 'mm');
const residual = variable('load-test.residual', '\\delta_3', 'mm');
const maxDeflection = variable('load-test.maxDeflection', '\\delta_{max}', 'mm');
const recovery = variable('load-test.recovery', '\\delta_E', 'mm');
const limit = variable('load-test.limit', '\\delta_{lim}', 'mm');
const share = variable('load-test.share', 'k');
const requiredRecovery = variable('load-test.requiredRecovery', '\\delta_{req}', 'mm');

export const recoveryTable = table({
  id: 'load-test-recoveries',
  source,
  columns: { share },
  rows: [
    { id: 'first', note: 'first', cells: { share: 0.75 } },
    { id: 'repeat', note: 'repeat', cells: { share: 0.8 } },
  ],
});

export const testLoadFormula = formula({
  id: 'test-load',
  result: testLoad,
  expression: '0.15 * DL + 1.5 * LL',
  where: { DL: dead, LL: live },
  source,
});

export const testDeflectionFormula = formula({
  id: 'test-deflection',
  result: maxDeflection,
  expression: 'second - first',
  where: { second, first },
  source,
});

export const recoveryFormula = formula({
  id: 'test-recovery',
  result: recovery,
  expression: 'most - residual',
  where: { most: maxDeflection, residual },
  source,
});

export const cantileverSpanFormula = formula({
  id: 'test-cantilever-span',
  result: span,
  expression: '2 * Lc',
  where: { Lc: projection },
  source,
});

export const testLimitFormula = formula({
  id: 'test-deflection-limit',
  result: limit,
  expression: 'L ** 2 / (20000 * h)',
  where: { L: span, h: depth },
  source,
});

export const requiredRecoveryFormula = formula({
  id: 'test-required-recovery',
  result: requiredRecovery,
  expression: 'k * most',
  where: { k: share, most: maxDeflection },
  source,
});

const isStiff = condition('most <= limit', { most: maxDeflection, limit });
const hasRecovered = condition('back >= needed', { back: recovery, needed: requiredRecovery });
const reading = { min: 0, max: 5000, slider: [0, 20, 0.1] } as const;
const floorLoad = { min: 0, max: 1000, slider: [0, 12, 0.1] } as const;

/** `first` and `second` are read from the start of the test; `residual` from the `first` position. */
export const loadTest = calculator({
  id: 'load-test',
  lesson: 'safety/existing-buildings',
  inputs: {
    span: numberInput(span, { min: 100, max: 2e5, default: 5000, slider: [1000, 10000, 100] }),
    depth: numberInput(depth, { min: 10, max: 2e4, default: 250, slider: [100, 800, 10] }),
    cantilever: flagInput('load-test.cantilever', false),
    dead: numberInput(dead, { ...floorLoad, default: 8 }),
    live: numberInput(live, { ...floorLoad, default: 3 }),
    first: numberInput(first, { ...reading, default: 1 }),
    second: numberInput(second, { ...reading, default: 9 }),
    residual: numberInput(residual, { ...reading, default: 1.5 }),
    repeat: flagInput('load-test.repeat', false),
    distress: flagInput('load-test.distress', false),
  },
  outputs: {
    testLoad,
    maxDeflection,
    limit,
    recovery,
    requiredRecovery,
    accepted: variable('load-test.accepted'),
    verdict: variable('load-test.verdict'),
  },
  run(inputs, work) {
    const { repeat, distress } = inputs;
    if (inputs.second < inputs.first) throw new InputError('second', message('load-test.rose'));
    const W = work.apply(testLoadFormula, { DL: inputs.dead, LL: inputs.live });
    const most = work.apply(testDeflectionFormula, { second: inputs.second, first: inputs.first });
    const L = inputs.cantilever
      ? work.apply(cantileverSpanFormula, { Lc: inputs.span })
      : inputs.span;
    const allowed = work.apply(testLimitFormula, { L, h: inputs.depth });
    if (repeat) work.branch({ key: 'load-test.recoveryOnly', source });
    const stiff =
      !repeat && work.check(isStiff, { most, limit: allowed }, { key: 'load-test.stiff', source });

    const back = work.apply(recoveryFormula, { most, residual: inputs.residual });
    const k = work.lookUp(recoveryTable, repeat ? 'repeat' : 'first', 'share');
    const needed = work.apply(requiredRecoveryFormula, { k, most });
    const recovered = work.check(
      hasRecovered,
      { back, needed },
      { key: 'load-test.recovered', source },
    );
    if (back < -1e-9) work.warn('load-test.keptSagging');

    const passed = stiff ? 'stiff' : recovered && 'recovered';
    const verdict = distress ? 'distressed' : passed || (repeat ? 'rejected' : 'repeatable');
    work.branch({ id: 'load-test.verdict', key: `load-test.verdict.${verdict}`, source });
    return {
      outputs: {
        testLoad: W,
        maxDeflection: most,
        limit: allowed,
        recovery: back,
        requiredRecovery: needed,
        accepted: !distress && (stiff || recovered),
        verdict,
      },
    };
  },
});

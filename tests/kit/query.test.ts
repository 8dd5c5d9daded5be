import { fromQuery, toQuery } from '#components/kit/query.ts';
import { layers } from '#core/actions/layers.ts';
import { wind } from '#core/actions/wind.ts';
import { registry } from '#core/registry.ts';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { anyInputs } from '../support/arbitrary.ts';

test.each(registry.map(({ id, inputs }) => [id, inputs]))(
  'any inputs of %s survive an address',
  (_, specs) => {
    fc.assert(
      fc.property(anyInputs(specs), (values) => {
        const expected = JSON.parse(JSON.stringify(values));
        expect(fromQuery(specs, toQuery(values))).toEqual({
          values: expected,
          drafts: {},
          faults: [],
        });
      }),
      { numRuns: 20 },
    );
  },
);

test('a refused number is kept as typed, and parameters of other sites are ignored', () => {
  const { values, drafts } = fromQuery(wind.inputs, '?height=٣٠&width=abc&fbclid=1');
  expect(values).toEqual({ height: 30 });
  expect(drafts.width).toMatchObject({ text: 'abc', fault: { key: 'input.notANumber' } });
});

test.each([
  ['?layers=[{', 'layers'],
  ['?layers=[{"thickness":9}]', 'layers.0.thickness'],
  ['?floor=attic', 'floor'],
])('%s is refused at %s', (search, path) => {
  expect(fromQuery(layers.inputs, search).faults).toMatchObject([{ path }]);
});

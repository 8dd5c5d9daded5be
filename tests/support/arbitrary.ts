import fc from 'fast-check';

/** Evenly spread over a range, as engineering values are; `fc.double` crowds around zero. */
export const between = (min, max) =>
  fc
    .integer({ min: 0, max: 100_000 })
    .map((step) => Math.min(max, min + ((max - min) * step) / 100_000));

function anyValue(spec) {
  if (spec.kind === 'choice') return fc.constantFrom(...spec.options);
  if (spec.kind === 'flag') return fc.boolean();
  if (spec.kind === 'list') {
    return fc.array(anyInputs(spec.item), {
      minLength: spec.min,
      maxLength: Math.min(spec.max, spec.min + 5),
    });
  }
  const number = fc.oneof(
    { weight: 4, arbitrary: between(spec.slider[0], spec.slider[1]) },
    { weight: 1, arbitrary: between(spec.min, spec.max) },
    { weight: 1, arbitrary: fc.constantFrom(spec.min, spec.max, spec.default) },
  );
  return spec.whole ? number.map(Math.round) : number;
}

/** Inputs that are each within their stated range, ends included. */
export const anyInputs = (specs) =>
  fc.record(
    Object.fromEntries(Object.entries(specs).map(([name, spec]) => [name, anyValue(spec)])),
  );

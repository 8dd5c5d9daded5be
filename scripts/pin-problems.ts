// Adds new generators to the fixture that holds shared seeds to their problems. It changes no entry.
import { readFileSync, writeFileSync } from 'node:fs';
import { drawProblem, problems } from '../src/core/problems/api.ts';

const PATH = 'tests/fixtures/problems/drawn.json';
const fixture = JSON.parse(readFileSync(PATH, 'utf8')) as {
  seeds: number[];
  problems: Record<string, unknown>;
};

for (const { id } of problems) {
  const drawn = fixture.seeds.map((seed) => drawProblem(id, seed));
  fixture.problems[id] ??= {
    parts: drawn[0]?.parts.map((part) => part.id).join(' '),
    givens: drawn.map(({ given }) => Object.values(given).join(' ')),
  };
}
writeFileSync(PATH, `${JSON.stringify(fixture, null, 2)}\n`);

// The size of each built index, the time to make it ready, and the time to answer. Needs `npm run build`.
import { createSearch } from '#src/search/engine.ts';
import type { SearchIndex } from '#src/search/entry.ts';
import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { Bench } from 'tinybench';

const cases = JSON.parse(readFileSync('tests/fixtures/searches.json', 'utf8')) as Record<
  string,
  { query: string }[]
>;
const results = [];

for (const lang of ['ar', 'en']) {
  const file = readFileSync(`dist/${lang}/search-index.json`);
  const index = JSON.parse(String(file)) as SearchIndex;
  const search = createSearch(index);
  const queries = cases[lang] ?? [];
  let next = 0;
  const bench = new Bench({ time: 1000, iterations: 5, warmupIterations: 2, throws: true })
    .add('start', () => void createSearch(index))
    .add('query', () => void search(queries[next++ % queries.length]?.query ?? ''));
  await bench.run();
  const [start, query] = bench.tasks.map(({ result }) =>
    'latency' in result ? result.latency : undefined,
  );
  results.push({
    lang,
    entries: index.entries.length,
    'kB gzipped': Math.round(gzipSync(file).length / 1000),
    'start, ms': start?.p50.toFixed(0),
    'query, ms': query?.p50.toFixed(2),
    'query p99, ms': query?.p99.toFixed(2),
  });
}

console.table(results);

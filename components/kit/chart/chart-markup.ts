import { lazyMarkup } from '../lazy-markup.ts';
import type { ChartInput } from './render-chart.ts';

async function load(): Promise<(input: ChartInput) => string> {
  const { renderChart } = await import('./render-chart.ts');
  const page = import.meta.env.SSR
    ? (await import('linkedom')).parseHTML('<html></html>').document
    : document;
  return (input) => renderChart(input, page);
}

export const chartMarkup = lazyMarkup(import.meta.env.SSR ? await load() : undefined, load);

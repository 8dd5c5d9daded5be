import { lessons } from '#src/course/map.ts';
import { expect, test } from 'vitest';
import { open } from './support/browser.ts';
import { fontsLoaded, useEveryWidget, weightOf } from '../../scripts/page-weight.ts';

const pages = lessons.flatMap(({ slug }) => [`ar/${slug}/`, `en/${slug}/`]);

test.each(pages)('%s is at most 170 kB with scripts off', async (route) => {
  const page = await open(route, { javaScriptEnabled: false });
  await fontsLoaded(page);
  expect(weightOf(page.requested)).toBeLessThanOrEqual(170_000);
});

test.each(pages)('%s is at most 420 kB with all its widgets in use', async (route) => {
  const page = await open(route);
  await useEveryWidget(page);
  expect(weightOf(page.requested)).toBeLessThanOrEqual(420_000);
});

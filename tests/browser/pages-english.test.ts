import { test } from 'vitest';
import { checkPage } from './support/page-check.ts';
import { routes } from './support/routes.ts';

test.each(routes.filter((route) => route.startsWith('en/')))(
  'page %s is clean, fits a phone and is accessible in the dark theme',
  (route) => checkPage(route, 'dark'),
);

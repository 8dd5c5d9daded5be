import { test } from 'vitest';
import { checkPage } from './support/page-check.ts';
import { routes } from './support/routes.ts';

test.each([...routes.filter((route) => route.startsWith('ar/')), '404.html'])(
  'page %s is clean, fits a phone and is accessible in the light theme',
  (route) => checkPage(route, 'light'),
);

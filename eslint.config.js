import js from '@eslint/js';
import astro from 'eslint-plugin-astro';
import svelte from 'eslint-plugin-svelte';
import { defineConfig, globalIgnores } from 'eslint/config';
import globals from 'globals';
import ts from 'typescript-eslint';

const heavyLibraries = {
  regex: '^(katex|@observablehq/plot)$',
  message: 'Use Tex and Chart from the kit, which load these only when needed.',
};
const content = { regex: '^#examples/|(^|/)content/', message: 'Only lessons import content.' };
const components = {
  regex: '^#components/|\\.\\./components/',
  message: 'src imports no components.',
};
const outsideCore = {
  regex: '^(#|node:|svelte|astro|@astrojs)|\\.\\./(i18n|storage|search|course|build|pages|styles)/',
  message: 'The core imports only itself, by relative paths, and plain libraries.',
};

/**
 * @param {string[]} files
 * @param {{ regex: string, message: string }[]} patterns
 * @returns {import('eslint').Linter.Config}
 */
function forbid(files, patterns) {
  return { files, rules: { 'no-restricted-imports': ['error', { patterns }] } };
}

export default defineConfig(
  globalIgnores(['dist', 'lib', '.astro', '.cache', 'screenshots']),
  js.configs.recommended,
  ts.configs.strict,
  svelte.configs.recommended,
  astro.configs.recommended,
  {
    languageOptions: { globals: { ...globals.browser, ...globals.node } },
    rules: { eqeqeq: 'error', 'max-lines': ['error', { max: 400 }] },
  },
  {
    files: ['**/*.svelte', '**/*.svelte.ts'],
    languageOptions: { parserOptions: { parser: ts.parser } },
    // It sees only the compiler's warnings, and reports an ignored run-time one as unused.
    rules: { 'svelte/no-unused-svelte-ignore': 'off' },
  },
  {
    files: ['{src,components,scripts,bench}/**/*.{ts,svelte}'],
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
    },
  },
  // Imports point one way: content → components → src → src/core. Routes stand at the top.
  forbid(['components/**', 'src/pages/**'], [content, heavyLibraries]),
  forbid(['components/kit/**'], [content]),
  { ...forbid(['src/**'], [content, components, heavyLibraries]), ignores: ['src/pages/**'] },
  forbid(['src/core/**'], [content, components, heavyLibraries, outsideCore]),
);

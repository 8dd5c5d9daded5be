import { readOptions } from '#src/server/options.ts';
import { expect, test } from 'vitest';

test.each([
  [[], { port: 4321, host: '127.0.0.1' }],
  [['--port', '8080'], { port: 8080 }],
  [['--host'], { host: '0.0.0.0' }],
  [['--host', '--port=0'], { host: '0.0.0.0', port: 0 }],
  [['--host', '::1'], { host: '::1' }],
  [['--host', '-h'], { host: '0.0.0.0', help: true }],
  [['-h'], { help: true }],
])('%j', (args, options) => {
  expect(readOptions(args)).toMatchObject(options);
});

test.each([
  [['--port', 'abc'], '--port'],
  [['--port', '65536'], '--port'],
  [['--port', '80.5'], '--port'],
  [['--port'], '--port needs a whole number'],
  [['--port', '--host'], '--port needs a whole number'],
  [['--port', '-1'], 'from 0 to 65535, in Latin digits, not "-1"'],
  [['--port', '٨٠٨٠'], 'in Latin digits'],
  [['--host', 'localhost:8080'], '--host needs an address alone'],
  [['--host', 'http://localhost'], '--host needs an address alone'],
  [['--host', '[::1]'], '--host needs an address alone'],
  [['8080'], '8080'],
  [['--host='], '--host'],
  [['--colour'], '--colour'],
])('%j is refused by name', (args, option) => {
  expect(() => readOptions(args)).toThrow(option);
});

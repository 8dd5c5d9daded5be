// Runs each benchmark in bench/, or those whose names are given, in a process of its own.
import { execFileSync } from 'node:child_process';
import { globSync } from 'node:fs';

const wanted = process.argv.slice(2);
const files = globSync('bench/*.bench.ts').sort();
const unknown = wanted.find((name) => !files.some((file) => file.includes(name)));
if (unknown !== undefined) {
  console.error(`No benchmark matches "${unknown}". There are: ${files.join(', ')}`);
  process.exit(2);
}
for (const file of files) {
  if (wanted.length && !wanted.some((name) => file.includes(name))) continue;
  console.log(`\n${file}`);
  execFileSync(process.execPath, [file], { stdio: 'inherit' });
}

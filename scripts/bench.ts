// Runs each benchmark in bench/, or those whose names are given, in a process of its own.
import { execFileSync } from 'node:child_process';
import { globSync } from 'node:fs';

const wanted = process.argv.slice(2);
for (const file of globSync('bench/*.bench.ts').sort()) {
  if (wanted.length && !wanted.some((name) => file.includes(name))) continue;
  console.log(`\n${file}`);
  execFileSync(process.execPath, [file], { stdio: 'inherit' });
}

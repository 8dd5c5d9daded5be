import { parseArgs } from 'node:util';

const USUAL_PORT = 4321;
const LOOPBACK = '127.0.0.1';
export const EVERY_ADDRESS = '0.0.0.0';

export const HELP = `Serves the Mizan course. يشغّل مقرر ميزان.

Usage: mizan [--port <number>] [--host [address]]

  --port <number>    The port, from 0 (any free one) to 65535. Default: ${USUAL_PORT}.
  --host [address]   The address to listen on. Alone, it shares the course with
                     the whole local network, such as a classroom. Default:
                     ${LOOPBACK}, this computer only.
  --help             Shows this text.`;

export interface Options {
  readonly port: number;
  readonly host: string;
  readonly help: boolean;
}

/** `parseArgs` needs a value after `--host`, and would take the `-1` of `--port -1` for an option. */
function withValuesJoined(args: readonly string[]): string[] {
  const joined: string[] = [];
  const rest = [...args];
  for (let arg = rest.shift(); arg !== undefined; arg = rest.shift()) {
    const value =
      (arg === '--port' || arg === '--host') && !/^-\D/.test(rest[0] ?? '--')
        ? rest.shift()
        : undefined;
    if (arg === '--host') joined.push(`--host=${value ?? EVERY_ADDRESS}`);
    else joined.push(arg === '--port' ? `--port=${value ?? ''}` : arg);
  }
  return joined;
}

/** Throws an error whose message names the option at fault. */
export function readOptions(args: readonly string[]): Options {
  const { values } = parseArgs({
    args: withValuesJoined(args),
    options: {
      port: { type: 'string', default: String(USUAL_PORT) },
      host: { type: 'string', default: LOOPBACK },
      help: { type: 'boolean', short: 'h', default: false },
    },
  });
  if (!/^\d{1,5}$/.test(values.port) || Number(values.port) > 65535) {
    const given = values.port && `, not "${values.port}"`;
    throw new RangeError(`--port needs a whole number from 0 to 65535, in Latin digits${given}.`);
  }
  // Node takes an empty host to mean every address.
  if (!values.host.trim()) throw new RangeError('--host must not be empty.');
  // An IPv6 address has at least two colons.
  if (/[/[\]]|^[^:]*:[^:]*$/.test(values.host)) {
    throw new RangeError(
      `--host needs an address alone, such as 192.168.1.5, not "${values.host}". The port goes in --port.`,
    );
  }
  return { ...values, port: Number(values.port) };
}

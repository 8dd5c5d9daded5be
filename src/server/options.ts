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

/** Throws an error whose message names the option at fault. */
export function readOptions(args: readonly string[]): Options {
  const isBareHost = (arg: string, at: number): boolean =>
    arg === '--host' && (args[at + 1] ?? '-').startsWith('-');
  const { values } = parseArgs({
    args: args.map((arg, at) => (isBareHost(arg, at) ? `--host=${EVERY_ADDRESS}` : arg)),
    options: {
      port: { type: 'string', default: String(USUAL_PORT) },
      host: { type: 'string', default: LOOPBACK },
      help: { type: 'boolean', short: 'h', default: false },
    },
  });
  if (!/^\d{1,5}$/.test(values.port) || Number(values.port) > 65535) {
    throw new RangeError(`--port must be a whole number from 0 to 65535, not "${values.port}".`);
  }
  // Node takes an empty host to mean every address.
  if (!values.host.trim()) throw new RangeError('--host must not be empty.');
  return { ...values, port: Number(values.port) };
}

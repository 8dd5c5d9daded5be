import type { Plugin } from 'vite';

/** Publishes the licences of the libraries that pages load, whose notices minifying removes. */
export function scriptLicences(): Plugin {
  return {
    name: 'mizan-script-licences',
    configEnvironment: (name) =>
      name === 'client' ? { build: { license: { fileName: 'script-licences.txt' } } } : undefined,
  };
}

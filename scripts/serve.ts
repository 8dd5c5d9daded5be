import { serveSite } from './site-server.ts';

const USUAL_PORT = 4321;

const { url } = await serveSite('dist', Number(process.env.PORT ?? USUAL_PORT)).catch(
  (error: NodeJS.ErrnoException) => {
    if (error.code !== 'EADDRINUSE') throw error;
    console.log('That port is taken, so another is used.');
    return serveSite('dist', 0);
  },
);
console.log(`\nMizan is running at ${url}/\nPress Ctrl+C to stop it.`);

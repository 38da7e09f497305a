import { once } from 'node:events';
import { existsSync } from 'node:fs';
import type { Server } from 'node:http';
import type { AddressInfo } from 'node:net';
import { join } from 'node:path';
import { Command, InvalidArgumentError } from 'commander';
import { Failure } from './failure';
import { installedAt } from './installed';

const HOST = '127.0.0.1';
/** Fixed, because the browser keeps workspaces by address: another port shows none of them. */
const DEFAULT_PORT = 7340;

function portNumber(text: string): number {
  if (!/^\d+$/.test(text) || Number(text) > 65535)
    throw new InvalidArgumentError('It must be a number from 0 to 65535.');
  return Number(text);
}

export function serveCommand(): Command {
  return new Command('serve')
    .description(`serve the editor on ${HOST} (the default command)`)
    .option('--port <N>', `the port, ${DEFAULT_PORT} unless given; 0 takes any free one`, portNumber)
    .option('--no-open', 'do not open a browser')
    .action(serve);
}

async function serve(flags: { port?: number; open: boolean }): Promise<void> {
  const page = installedAt('../app');
  if (!existsSync(join(page, 'index.html'))) throw new Failure('the editor is not built: run npm run build');
  const [{ createServer }, { default: sirv }] = await Promise.all([import('node:http'), import('sirv')]);
  const server = createServer(
    sirv(page, {
      etag: true,
      setHeaders(response, path) {
        response.setHeader('X-Content-Type-Options', 'nosniff');
        response.setHeader('Cache-Control', path.startsWith('/assets/') ? 'max-age=31536000, immutable' : 'no-cache');
      },
    }),
  );

  if (!(await listens(server, flags.port ?? DEFAULT_PORT))) {
    if (flags.port !== undefined) throw new Failure(`port ${flags.port} is in use`);
    process.stderr.write(
      `Port ${DEFAULT_PORT} is in use, so another is taken. Workspaces kept at one port are not seen at another.\n`,
    );
    await listens(server, 0);
  }
  const url = `http://${HOST}:${(server.address() as AddressInfo).port}/`;
  process.stdout.write(`Prudent is at ${url}\nPress Ctrl+C to stop.\n`);
  if (flags.open && process.stdout.isTTY) await openBrowser(url);
}

/** False if the port is taken. */
async function listens(server: Server, port: number): Promise<boolean> {
  try {
    await once(server.listen(port, HOST), 'listening');
    return true;
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException;
    if (code === 'EADDRINUSE') return false;
    throw new Failure(`cannot listen on port ${port}: ${message}`);
  }
}

async function openBrowser(url: string): Promise<void> {
  const unopened = (): void => void process.stdout.write('Open that address in a browser.\n');
  try {
    const { default: open } = await import('open');
    (await open(url)).on('error', unopened);
  } catch {
    unopened();
  }
}

import { once } from 'node:events';
import { createServer } from 'node:http';
import { fileURLToPath } from 'node:url';
import sirv from 'sirv';

export const APP_DIRECTORY = process.env.PRUDENT_APP ?? fileURLToPath(new URL('../../../dist/app', import.meta.url));

const SUB_PATH = '/some/sub-path/';

/** Serves the built page as a plain static host would, below a sub-path and on a free port. */
export async function serveApp() {
  const files = sirv(APP_DIRECTORY, { dev: true });
  const server = createServer((request, response) => {
    if (!request.url.startsWith(SUB_PATH)) return response.writeHead(404).end();
    request.url = request.url.slice(SUB_PATH.length - 1);
    files(request, response);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return {
    url: `http://127.0.0.1:${server.address().port}${SUB_PATH}`,
    close() {
      server.close();
      server.closeAllConnections();
    },
  };
}

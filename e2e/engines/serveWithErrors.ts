// WebKit's WebDriver can neither report a page's errors nor run a script before the page's own. So a
// relay in front of the site adds one to each page, and the page reports for itself, in any engine.

import { once } from 'node:events';
import { createServer, get } from 'node:http';
import { text } from 'node:stream/consumers';

function reportErrors(): void {
  const report = (error: string): void => {
    // Synchronous, so that the error has arrived before the test can end.
    const request = new XMLHttpRequest();
    request.open('POST', '/errors', false);
    request.send(error);
  };
  addEventListener(
    'error',
    ({ message, target }) => report(message ?? `Could not load ${target.outerHTML}`),
    true,
  );
  addEventListener('unhandledrejection', ({ reason }) => report(String(reason)));
  console.error = (...parts) => report(parts.map(String).join(' '));
}

/** Serves the site on a free port. `errors` collects its uncaught errors, console errors and failed loads. */
export async function serveWithErrors() {
  const errors: string[] = [];
  const server = createServer(async (request, response) => {
    if (request.url === '/errors') {
      errors.push(await text(request));
      return response.end();
    }
    get(process.env.TRIPTYCH_URL, { path: request.url }, async (answer) => {
      const { 'content-length': _length, ...headers } = answer.headers;
      response.writeHead(answer.statusCode, headers);
      // Try's sandbox may call no host. It reports its errors to the page, which shows them.
      const isPage = headers['content-type']?.startsWith('text/html') && !request.url.startsWith('/sandbox/');
      if (!isPage) return answer.pipe(response);
      const script = `<script>(${String(reportErrors)})()</script>`;
      response.end((await text(answer)).replace('<head>', (head) => head + script));
    });
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return {
    url: `http://127.0.0.1:${server.address().port}/`,
    errors,
    close() {
      server.close();
      server.closeAllConnections();
    },
  };
}

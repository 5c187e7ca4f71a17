// Serves a built site on this machine only, the way a static host would.

import { existsSync, readFileSync, realpathSync, statSync } from 'node:fs';
import {
  createServer,
  type IncomingMessage,
  type RequestListener,
  type Server,
  type ServerResponse,
} from 'node:http';
import type { AddressInfo } from 'node:net';
import { join, sep } from 'node:path';
import sirv from 'sirv';
import { UserError } from '../library/user-error.ts';
import { readRecord } from '../build/output/record.ts';

const HOST = '127.0.0.1';

/** The file that a path names, unless it is hidden or a link takes it out of the folder. */
function fileAt(folder: string, path: string): string | null {
  try {
    const name = decodeURI(path.endsWith('/') ? `${path}index.html` : path);
    if (/[/\\]\./.test(name)) return null;
    const file = realpathSync(join(folder, name));
    return file.startsWith(realpathSync(folder) + sep) ? file : null;
  } catch {
    return null;
  }
}

export function siteHandler(folder: string): RequestListener {
  const send = sirv(folder, { dev: true, extensions: ['html'] });
  let record = { changed: NaN, base: '/' };
  // A rebuild may change the base while the server runs.
  const currentBase = () => {
    const changed = statSync(folder, { throwIfNoEntry: false })?.mtimeMs ?? 0;
    if (changed !== record.changed) record = { changed, base: readRecord(folder)?.base ?? '/' };
    return record.base;
  };
  const notFound = (response: ServerResponse) => {
    const page = fileAt(folder, '/404.html');
    response
      .writeHead(404, { 'content-type': 'text/html;charset=utf-8' })
      .end(page ? readFileSync(page) : 'Not found');
  };

  return (request: IncomingMessage, response: ServerResponse) => {
    const base = currentBase();
    const { pathname, search } = new URL(`http://${HOST}${request.url?.replace(/^\/*/, '/')}`);
    const redirect = (location: string) =>
      void response.writeHead(302, { location: location + search }).end();
    if (!pathname.startsWith(base)) {
      return pathname === '/' || `${pathname}/` === base ? redirect(base) : notFound(response);
    }
    const path = pathname.slice(base.length - 1);
    const file = fileAt(folder, path);
    if (!file) return notFound(response);
    if (statSync(file).isDirectory()) return redirect(`${pathname}/`);
    request.url = path.endsWith('/') ? `${path}index.html` : path;
    send(request, response, () => notFound(response));
  };
}

/** Resolves to the server and its origin. Port 0 takes any free one. */
export function listen(
  handler: RequestListener,
  port: number,
): Promise<{ server: Server; origin: string }> {
  return new Promise((resolve, reject) => {
    const server = createServer(handler);
    server.once('error', ({ code }: NodeJS.ErrnoException) => {
      const reason = code === 'EADDRINUSE' ? 'is in use' : `cannot be opened (${code})`;
      reject(new UserError(`Port ${port} ${reason}. Choose another with --port.`));
    });
    server.listen(port, HOST, () =>
      resolve({ server, origin: `http://${HOST}:${(server.address() as AddressInfo).port}` }),
    );
  });
}

export const isSite = (folder: string): boolean => existsSync(join(folder, 'index.html'));

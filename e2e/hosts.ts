// Servers that behave as static hosts do.

import { existsSync, readFileSync, statSync } from 'node:fs';
import { extname, join } from 'node:path';

const TYPES = {
  '.html': 'text/html',
  '.css': 'text/css',
  '.js': 'text/javascript',
  '.svg': 'image/svg+xml',
};

/** What each makes of the address of a folder. */
export const HABITS = {
  'adds the slash': (path) => path.replace(/\/?$/, '/'),
  'drops the slash': (path) => path.replace(/(?<=.)\/$/, ''),
  'serves both': (path) => path,
};

export const hostThat = (habit) => (folder) => (request, response) => {
  const { pathname, search } = new URL(request.url, 'http://host');
  const found = join(folder, decodeURIComponent(pathname));
  const isFolder = statSync(found, { throwIfNoEntry: false })?.isDirectory();
  const shown = isFolder ? HABITS[habit](pathname) : pathname;
  const file = isFolder ? join(found, 'index.html') : found;
  if (!existsSync(file)) response.writeHead(404).end();
  else if (shown !== pathname) response.writeHead(308, { location: shown + search }).end();
  else
    response
      .writeHead(200, { 'content-type': TYPES[extname(file)] ?? 'application/octet-stream' })
      .end(readFileSync(file));
};

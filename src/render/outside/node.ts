// Node's docs have a page for each module, and on it a heading for each class.

import { isBuiltin } from 'node:module';
import { mdnHref } from './mdn.ts';

const DOCS = 'https://nodejs.org/api/';

/** Their headings say `Class: http.Server`; those of the others say `Class: Buffer`. */
const QUALIFYING = ['dgram', 'fs', 'http', 'https', 'net', 'stream', 'tls', 'tty', 'vm', 'zlib'];

const PAGES = new Map([
  ['stream/web', 'webstreams'],
  ['trace_events', 'tracing'],
]);

/** Names whose heading is on another page than their module's, or is not as the rule has it. */
const ELSEWHERE = new Map([
  ['Buffer', 'buffer.html#class-buffer'],
  ['BufferEncoding', 'buffer.html#buffers-and-character-encodings'],
  ['EventEmitter', 'events.html#class-eventemitter'],
  ['AsyncLocalStorage', 'async_context.html#class-asynclocalstorage'],
  ['AsyncResource', 'async_context.html#class-asyncresource'],
  ['FileHandle', 'fs.html#class-filehandle'],
  ['Timeout', 'timers.html#class-timeout'],
  ['Immediate', 'timers.html#class-immediate'],
  ['Process', 'process.html'],
  ['ProcessEnv', 'process.html#processenv'],
  ['Signals', 'process.html#signal-events'],
  ['ErrnoException', 'errors.html#class-systemerror'],
]);

/** `file` is within `@types/node`, or is a module's name. `name` may be a member's. */
export function nodeHref(name: string, file: string): string | undefined {
  const type = name.replace(/#.*/, '').replace(/^NodeJS\./, '');
  const known = ELSEWHERE.get(type.replace(/\..*/, ''));
  if (known) return DOCS + known;
  const module = file.replace(/^node:|^ts\d[\d.]*\/|\..*$/g, '');
  if (!isBuiltin(`node:${module}`)) {
    // `NodeJS.ReadableStream` is not the web's.
    if (/^(Read|Writ|ReadWrite)\w*Stream$/.test(type) && !file.includes('web'))
      return `${DOCS}stream.html`;
    return name.startsWith('NodeJS.') ? undefined : mdnHref(name);
  }
  const page = PAGES.get(module) ?? module.replace(/\/.*/, '');
  const heading = ((QUALIFYING.includes(page) ? page : '') + type).replace(/\W/g, '').toLowerCase();
  return `${DOCS}${page}.html#class-${heading}`;
}

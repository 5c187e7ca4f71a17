// Pagefind's index of sections and pages, with a record for each section so that a hit leads to it.
// Entries are left out: a search by words ranks those itself.

import type { ChildProcess } from 'node:child_process';
import { subscribe, unsubscribe } from 'node:diagnostics_channel';
import * as pagefind from 'pagefind';
import { decodeEntities } from '../../library/prose/markdown-blocks.ts';
import { UserError } from '../../library/user-error.ts';
import type { Links } from '../../render/links/links.ts';
import type { PageView } from '../../render/views.ts';
import type { Staging } from '../output/staging.ts';

const BATCH = 200;

/** Only the search itself is used, not Pagefind's ready-made interface. */
const UNUSED = /^pagefind-.*(ui|highlight)\./;

const wordsOf = (html: string) =>
  decodeEntities(
    html
      .replace(/<pre\b[^]*?<\/pre>/g, ' ')
      .replace(/<\/?(a|code|em|strong)\b[^>]*>/g, '')
      .replace(/<[^>]*>/g, ' '),
  )
    .replace(/\s+/g, ' ')
    .trim();

export function proseRecords(page: PageView, links: Links): pagefind.CustomRecord[] {
  return page.blocks.flatMap((block) => {
    if (block.kind === 'entry') return [];
    const words = wordsOf(block.proseHtml);
    if (words === '') return [];
    const title = block.label || page.title;
    const href = links.url(page.path, block.anchor);
    const library = page.library?.name ?? '';
    const content = `${title}. ${words}`;
    const meta = { title, href, place: library || page.title };
    const filters = {
      library: [library],
      tier: [page.library?.secondary ? 'secondary' : 'primary'],
      about: [page.path.startsWith('guide/') && !page.library ? 'search' : 'library'],
    };
    return [{ url: href, language: 'en', content, meta, filters }];
  });
}

function checked<Response extends { errors: string[] }>(response: Response): Response {
  if (response.errors.length > 0) throw new Error(response.errors.join('; '));
  return response;
}

async function indexFiles(records: pagefind.CustomRecord[]): Promise<pagefind.IndexFile[]> {
  const { index } = checked(await pagefind.createIndex({ forceLanguage: 'en' }));
  if (!index) return [];
  for (let from = 0; from < records.length; from += BATCH) {
    const batch = records.slice(from, from + BATCH);
    (await Promise.all(batch.map((record) => index.addCustomRecord(record)))).forEach(checked);
  }
  return checked(await index.getFiles()).files;
}

/**
 * Pagefind's wrapper neither exposes its program nor notices when that dies, and would wait for
 * ever. It starts the program at once, so Node can tell us which process that is.
 */
function watched<Value>(start: () => Promise<Value>): Promise<Value> {
  return new Promise((resolve, reject) => {
    const watch = (message: unknown) =>
      (message as { process: ChildProcess }).process
        .once('error', reject)
        .once('exit', (code, signal) =>
          reject(new Error(signal ? `it was killed by ${signal}` : `it exited with code ${code}`)),
        );
    subscribe('child_process', watch);
    start().then(resolve, reject);
    unsubscribe('child_process', watch);
  });
}

export async function writeProseIndex(
  records: pagefind.CustomRecord[],
  site: Staging,
): Promise<void> {
  const files = await watched(() => indexFiles(records))
    .catch((error: Error) => {
      throw new UserError(
        `Pagefind, which indexes the text, failed: ${error.message.split('\n')[0]}. Install sigdoc again with its optional dependencies, or set PAGEFIND_BINARY_PATH to a pagefind program that runs here.`,
      );
    })
    .finally(pagefind.close);
  for (const { path, content } of files)
    if (!UNUSED.test(path)) site.write(`pagefind/${path}`, content);
}

import { createRequire } from 'node:module';
import type * as Yaml from 'yaml';

const FRONT_MATTER = /^---[ \t]*\n((?:.*\n){0,500}?)(?:---|\.\.\.)[ \t]*(?:\n|$)/;

/** The length of the YAML that a file opens with, and the title that it gives as Markdown. */
export function frontMatterOf(text: string): { length: number; title: string } {
  const none = { length: 0, title: '' };
  const found = FRONT_MATTER.exec(text);
  if (!found) return none;
  // Few files have any, and the parser is slow to load.
  const { parseDocument, isMap } = createRequire(import.meta.url)('yaml') as typeof Yaml;
  const document = parseDocument(found[1] ?? '', { schema: 'failsafe' });
  // Prose between two rules is no front matter.
  if (!isMap(document.contents)) return none;
  const title = document.get('title');
  const words = typeof title === 'string' ? title.trim().replace(/\s+/g, ' ') : '';
  return { length: found[0].length, title: words.replace(/[\\<[\]*_]/g, '\\$&') };
}

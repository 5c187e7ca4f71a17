// Answers a page's questions. It needs neither a worker nor the DOM, so it runs in either.

import { type Inquiry, type Result, urlOf } from '../../../lib/search/answer.js';
import { byType } from '../../../lib/search/by-type.js';
import { asksForReadings, describeReading } from '../../../lib/search/describe-reading.js';
import { looksLikeExample } from '../../../lib/search/query/values-or-type.js';
import type { Index, IndexedEntry } from '../../../lib/search/index/load-index.js';
import { needsPipelines } from '../../../lib/search/pipelines/needed.js';
import { readArrowQuery } from '../../../lib/search/query/arrow-query.js';
import type { Query } from '../../../lib/search/query/type-query.js';
import { type Folded, foldedRows } from './view/fold.ts';
import type { Question, Reply, Row } from './messages.ts';
import { RemoteIndex } from './remote-index.ts';
import { headingOf, stretchesOf } from './view/stretches.ts';

/** Cards are not fetched for a query that is typed over within this time: a gap between two keys. */
const SETTLE_MS = 300;

/** Where each row costs a request, the first answer is a screenful, and the rest follow on scrolling. */
const FIRST_ROWS_OF_LARGE = 10;

const pause = (ms: number) => new Promise((wake) => setTimeout(wake, ms));

/** As in search.ts, but any kind of question other than a plain type loads on demand. */
async function inquiryFor(
  index: Index,
  query: Query,
  question: Question,
  source: RemoteIndex,
): Promise<Inquiry> {
  const { text } = question;
  if (!query.refusal && looksLikeExample(text))
    return (await import('../../../lib/search/by-value-types.js')).byValueTypes(index, text);
  if (query.type && !query.name && !query.isWords) return byType(index, query.type);
  return (await import('./by-text.ts')).byText(index, query, question, source);
}

const addressOf = (entry: IndexedEntry, { root, addressPrefix }: Question) =>
  addressPrefix === undefined ? new URL(urlOf(entry), root).href : addressPrefix + entry.anchor;

const rowOf = (
  result: Result,
  { entry, namesakes }: Folded,
  question: Question,
  withReading: boolean,
): Row => ({
  ...result,
  url: addressOf(entry, question),
  heading: headingOf(result),
  reading: withReading && result.declaration ? result.signature : '',
  namesakes: namesakes.map((other) => ({
    label: other.group.library + (other.name === entry.name ? '' : ` ${other.name}`),
    url: addressOf(other, question),
  })),
});

/** Returns the function that takes questions. Only the newest is sure to be answered. */
export function startEngine(reply: (reply: Reply) => void): (question: Question) => void {
  // An earlier version has an index of its own.
  const remotes = new Map<string | undefined, RemoteIndex>();
  let latest = 0;

  async function answer(question: Question, source: RemoteIndex, count: number): Promise<void> {
    const { id, shards, text, library, from } = question;
    const to =
      from === 0 && shards[0]?.cards ? Math.min(question.to, FIRST_ROWS_OF_LARGE) : question.to;
    const index = await source.load(count);
    // Lets in the questions that queued up meanwhile.
    await pause(0);
    if (id !== latest) return;
    const query =
      readArrowQuery(text, index.knowledge) ??
      (await import('../../../lib/search/query/query.js')).readQuery(text, index.knowledge);
    const inquiry = await inquiryFor(index, query, question, source);
    const isWords = inquiry.commentary.reading.kind === 'words';
    const several = index.entries[0]?.group.library !== index.entries.at(-1)?.group.library;
    const folding = several && !library && (isWords || Boolean(query.name || query.type));
    const { rows, more } = foldedRows(inquiry, to, library, folding);
    const wanted = rows.slice(from);
    const lacking = wanted.filter(({ entry }) => !entry.card);
    // A link's query, and a further page, are not being typed.
    if (lacking.length > 0 && id > 1 && from === 0) await pause(SETTLE_MS);
    if (id !== latest) return;
    if (lacking.length > 0) {
      const { fetchCard } = await import('./large-shard.ts');
      await Promise.all(lacking.map(({ entry }) => fetchCard(entry, source)));
    }

    const awaited = library ? [] : shards.slice(count).flatMap(({ libraries }) => libraries);
    const found = rows.length > 0;
    const said = { ...inquiry.commentary };
    if (inquiry.needsAdvice?.(found)) {
      const { adviceFor } = await import('../../../lib/search/advice.js');
      Object.assign(said, adviceFor(index, text, query, found, library));
    }
    reply({
      id,
      rows: {
        ...said,
        query: text,
        from,
        more,
        awaited,
        isWords: isWords || query.isWords,
        needsPipelines: said.reading.kind === 'function' && needsPipelines(index, query, library),
        opening: describeReading(said.reading),
        type: stretchesOf(said.reading.type, said.reading.marks),
        rows: wanted.map((row) =>
          rowOf(inquiry.resultFor(row.entry), row, question, asksForReadings(said)),
        ),
      },
    });
    if (awaited.length > 0) await answer({ ...question, from: 0 }, source, shards.length);
  }

  return (question) => {
    const { id, shards, library } = question;
    latest = id;
    const remote = remotes.get(shards[0]?.href) ?? new RemoteIndex(question);
    remotes.set(shards[0]?.href, remote);
    // Within one library the order must not depend on what else has arrived.
    const own = shards.findIndex(({ libraries }) => libraries.includes(library)) + 1;
    answer(question, remote, own || Math.max(1, remote.ready)).catch(() => reply({ id }));
  };
}

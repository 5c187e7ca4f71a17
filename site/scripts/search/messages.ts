// What a page and its search engine say to each other.

import type { ShardView } from '../../../lib/render/views.js';
import type { Answer, Result } from '../../../lib/search/answer.js';
import type { Piece } from '../../../lib/signature/highlight.js';

export interface Question {
  /** Rises with each question, so that a late answer is known for one. */
  id: number;
  /** The absolute address of the site's root. Addresses in the shards are resolved against it. */
  root: string;
  shards: ShardView[];
  /** In the widget's index, each entry's anchor is its address on the host's site, and follows this. */
  addressPrefix?: string;
  text: string;
  library: string;
  /** The rows wanted: those before `from` are on the screen already. */
  from: number;
  to: number;
}

/** A stretch of a type: one of the query's numbered parts, or with 0 what lies between them. */
export interface Stretch {
  part: number;
  pieces: Piece[];
}

export interface Row extends Result {
  heading: Stretch[];
  /** The short reading, where it is shown under a declaration. */
  reading?: string;
  namesakes: { label: string; url: string }[];
}

export interface Rows extends Omit<Answer, 'results'> {
  from: number;
  rows: Row[];
  /** How the query was read, in words that `type` completes. */
  opening: string;
  type: Stretch[];
  isWords: boolean;
  needsPipelines: boolean;
  /** Libraries that these rows do not cover yet. */
  awaited: string[];
}

/** With no rows, some of the index failed to load. */
export interface Reply {
  id: number;
  rows?: Rows;
}

/** A running engine, in a worker or not. */
export interface Connection {
  ask(question: Question): void;
  close(): void;
}

export type Connect = (onReply: (reply: Reply) => void, onFailure: () => void) => Connection;

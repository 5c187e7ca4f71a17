import type { Span } from '../library/type.ts';

/** In the order in which they are listed. */
export const CHANGE_KINDS = [
  'removed',
  'reordered',
  'narrowed',
  'changed',
  'generalised',
  'deprecated',
  'added',
] as const;

export type ChangeKind = (typeof CHANGE_KINDS)[number];

export interface Change {
  /** The entry's name. One that was both deprecated and retyped has two changes. */
  name: string;
  change: ChangeKind;
  breaking: boolean;
  /** A line or more for each overload, without `name ::`. Null where the entry does not exist. */
  before: string | null;
  after: string | null;
  /** What `before` and `after` are written in. */
  notation: 'signature' | 'typescript';
  /** The stretches of each that differ, in order and never overlapping. */
  marks: { before: Span[]; after: Span[] };
  /** The difference in whole sentences. Plain text, with code between backticks. */
  explanation: string;
  /** On a removal and an addition that look like one entry under a new name: the other's name. */
  likelyRename?: string;
}

/** Whether the entry is in both versions, with another type. */
export const changesType = ({ change }: Change): boolean =>
  change !== 'added' && change !== 'removed' && change !== 'deprecated';

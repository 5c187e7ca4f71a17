import type { Entry } from '../library/model.ts';
import type { Span } from '../library/type.ts';
import type { Pair } from './version.ts';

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

/** Null on the side that lacks it. */
export interface Part {
  /** `options › retry › limit`. Empty for the whole. */
  path: string;
  before: string | null;
  after: string | null;
}

export interface Change {
  /** The entry's name. One that was both deprecated and retyped has two changes. */
  name: string;
  change: ChangeKind;
  breaking: boolean;
  /** It was shown neither to break nor to be harmless. */
  unproven: boolean;
  /** Such an entry may change freely, so nothing of it is breaking or unproven. */
  stability?: Entry['stability'];
  /** The reason that the configuration gives for letting it pass. */
  accepted?: string;
  /** From the package's folder: in the newer version, or in the older for what is gone. */
  file: string;
  line: number;
  /** The name of its entry in the older version, where that was another. */
  formerName?: string;
  /** A line or more for each overload, without `name ::`. Null where the entry does not exist. */
  before: string | null;
  after: string | null;
  /** What `before` and `after` are written in. */
  notation: 'signature' | 'typescript';
  /** The stretches of each that differ, in order and never overlapping. */
  marks: { before: Span[]; after: Span[] };
  /** The first few parts that differ, where the declarations are long or do not show them. */
  parts?: Part[];
  /** The difference in whole sentences. Plain text, with code between backticks. */
  explanation: string;
  /** On a removal and an addition that look like one entry under a new name: the other's name. */
  likelyRename?: string;
}

/** A change as it is found. The entries, as they were read, give the rest. */
export type Finding = Pick<Change, 'name' | 'change' | 'breaking' | 'before' | 'after'> &
  Partial<Change> & { entries?: Pair<Entry | undefined> };

/** Whether the entry is in both versions, with another type. */
export const changesType = ({ change }: Pick<Change, 'change'>): boolean =>
  change !== 'added' && change !== 'removed' && change !== 'deprecated';

/** In the order in which they are listed. */
export const GROUPS = ['breaking', 'accepted', 'unproven', 'harmless', 'unstable'] as const;

export type Group = (typeof GROUPS)[number];

export function groupOf({ breaking, unproven, accepted, stability }: Change): Group {
  if (accepted !== undefined) return 'accepted';
  return stability ? 'unstable' : breaking ? 'breaking' : unproven ? 'unproven' : 'harmless';
}

import type { Link } from '../api/views.ts';

/** One line of the switcher. */
export interface VersionView {
  version: string;
  /** What `in=` calls it. */
  name: string;
  href: string;
  /** The changes since the version before. */
  changesHref?: string;
}

export interface ChangeView {
  anchor: string;
  name: string;
  breaking: boolean;
  stability?: string;
  explanationHtml: string;
  /** The whole of it, or else each part that differs. */
  parts: {
    path?: string;
    /** The earlier and the later type, each with a link to its entry. */
    sides: { version: string; href?: string; html: string; isOld: boolean }[];
  }[];
}

export interface ChangeGroup {
  title: string;
  anchor: string;
  note?: string;
  changes: ChangeView[];
  /** Those that the page has no room to show in full. */
  others: (Link & { anchor: string })[];
}

/** A name that the current version lacks. */
export interface GoneName {
  name: string;
  library: string;
  /** `in 3.0.0`, or `between 2.0.2 and 3.1.0` */
  when: string;
  lastIn: string;
  /** These are from the site's root. */
  href: string;
  changeHref: string;
  likelyRename?: string;
}

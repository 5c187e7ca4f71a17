import type { SourceText } from './source-text.ts';

/** What a comment says of a parameter, a type parameter, an error, or with no name the result. */
export interface DocumentedValue {
  name: string;
  type: string;
  /** Markdown. */
  description: string;
  /** Written `[name]`. */
  optional?: boolean;
  /** Code, from `[name=value]`. */
  defaultValue?: string;
}

/** What one doc comment says. */
export interface Comment {
  /** Markdown, in reading order, examples included. */
  prose: SourceText[];
  since?: string;
  /** Markdown; empty when no reason is given. */
  deprecated?: string;
  stability?: 'alpha' | 'beta' | 'experimental';
  /** Markdown, one reference each. */
  see?: SourceText[];
  params?: DocumentedValue[];
  typeParams?: DocumentedValue[];
  returns?: DocumentedValue;
  throws?: DocumentedValue[];
  /** Markdown. */
  defaultValue?: string;
  /** A custom element's tag. */
  element?: string;
  /** What tags declare beside the code: `Events`, `Slots`, `CSS properties`. */
  lists?: { title: string; values: DocumentedValue[] }[];
  /** Tags that sigdoc gives no meaning, such as `@author`, each with its Markdown. */
  otherTags?: { name: string; text: string }[];
}

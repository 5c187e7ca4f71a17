// Whether what looks like a tag is meant as one. Docs write `Promise<string>` and "the first <input>".

const words = (text: string) => new Set(text.split(/\s+/));

/** The elements that docs draw with. Any other name between angle brackets is text. */
const DRAWN =
  words(`a abbr b blockquote br caption cite code dd del details dfn div dl dt em hr i img
  ins kbd li mark ol p picture pre q rp rt ruby s samp small source span strong sub summary sup table
  tbody td tfoot th thead tr u ul var wbr h1 h2 h3 h4 h5 h6 figcaption article aside center figure
  footer header main nav section audio big col colgroup font g-emoji input label nobr time tt strike
  video`);
/** These need no end tag. */
const UNCLOSED = words('br hr wbr p li dd dt td th tr');
/** Nor do these, but they are nothing without attributes. */
const POINTERS = words('a img source col video');

const TAG = /^\s*<(\/?)([a-z][\w-]*)([^>]*)>?/i;
const NAMED_BEFORE = /\b(an?|the|each|every|any|first|last|no|of|into)\s+$/i;
const NAMED_AFTER = /^\s+(element|tag|node)s?\b/i;

/** `text` starts with the tag and goes on to the end of its paragraph; `before` leads up to it. */
export function isMeantAsMarkup(text: string, before: string): boolean {
  const [tag, isEnd, written = '', rest = ''] = TAG.exec(text.slice(0, 2000)) ?? [];
  if (!tag) return true;
  const name = written.toLowerCase();
  if (!DRAWN.has(name)) return false;
  const after = text.slice(tag.length, tag.length + 5000);
  if (isEnd) return !NAMED_BEFORE.test(before) && !NAMED_AFTER.test(after);
  if (after.toLowerCase().includes(`</${name}>`) && !NAMED_AFTER.test(after)) return true;
  const hasAttributes = rest.includes('=');
  if (hasAttributes && POINTERS.has(name)) return true;
  const startsLine = /(^|\n|>)[ \t]*$/.test(before);
  if (startsLine && (hasAttributes || /^[ \t]*($|\n|<)/.test(after))) return true;
  const isVariable = written.length === 1 && written !== name && !startsLine;
  return (
    UNCLOSED.has(name) && !isVariable && !NAMED_BEFORE.test(before) && !NAMED_AFTER.test(after)
  );
}

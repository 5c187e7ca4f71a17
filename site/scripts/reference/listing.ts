import { programOf } from '../../../lib/examples/transcript.js';
import { part } from '../dom.ts';

/** A code block's text. Only a transcript, whose prompts are `<i>`, loses its prompts and outputs. */
export function codeOf(block: Element): string {
  const listing = part(block, 'pre');
  return listing.querySelector('i')
    ? programOf(listing.textContent)
    : listing.textContent.trimEnd();
}

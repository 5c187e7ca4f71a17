// The pages of MDN, from the list that `npm run compile` makes.

import { readFileSync } from 'node:fs';

export const MDN = 'https://developer.mozilla.org/docs/';

/** For each global: its page, then those of its members that have a page under it, with spaces between. */
export type MdnPages = Record<string, string>;

let pages: Map<string, string> | undefined;

function pageOf(name: string): string[] | undefined {
  if (!pages) {
    const text = readFileSync(new URL('../../../lib/site/mdn.json', import.meta.url), 'utf8');
    pages = new Map(Object.entries(JSON.parse(text) as MdnPages));
  }
  return pages.get(name)?.split(' ');
}

export const hasMdnPage = (name: string): boolean => pageOf(name) !== undefined;

/** `Promise`, `Intl.Locale`, `Array#map` or `Response.json`. A member with no page gives its owner's. */
export function mdnHref(name: string): string | undefined {
  const whole = pageOf(name);
  if (whole) return MDN + whole[0];
  const [, owner = '', joint, member = ''] = /^(.+)([.#])(.+)$/.exec(name) ?? [];
  const [page, ...members] = pageOf(owner) ?? [];
  const keys = joint === '.' ? [`${member}_static`, member] : [member];
  const key = keys.find((one) => members.includes(one));
  return page && MDN + page + (key ? `/${key}` : '');
}

/**
 * On a page that is split, each name keeps its anchor on its line of the overview. This goes on
 * to the part that has it, or has its owner. Returns whether it did.
 */
export function followMovedEntry(): boolean {
  const anchor = new URLSearchParams(`name=${location.hash.slice(1)}`).get('name') ?? '';
  const names = [...anchor.matchAll(/[.#]|$/g)].map(({ index }) => anchor.slice(0, index));
  const line = names.map((name) => document.getElementById(name)).findLast(Boolean);
  const link = line?.matches('.glance :is(dt, span)') && line.querySelector('a');
  if (link) location.replace(new URL(location.hash, link.href));
  return Boolean(link);
}

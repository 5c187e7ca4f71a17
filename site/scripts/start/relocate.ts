// A site that was built for a base may be elsewhere, or on disk. This has its addresses lead there.

import { rootOf } from './script-root.ts';

const root = rootOf(document.currentScript as HTMLScriptElement);
const base = document.documentElement.dataset.siteBase ?? '/';
const moved = (address: string) =>
  address.startsWith(base) ? root.href + address.slice(base.length) : address;

if (root.pathname !== base) {
  for (const name of ['href', 'src', 'srcset', 'action', 'poster']) {
    for (const element of document.querySelectorAll(`[${name}*="${base}"]`)) {
      const value = element.getAttribute(name) ?? '';
      element.setAttribute(
        name,
        name === 'srcset' ? value.replace(/[^\s,]+/g, moved) : moved(value),
      );
    }
  }
}

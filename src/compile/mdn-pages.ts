// MDN's compatibility data is 15 MB. All that ships is the address of each global and its members.

import { createRequire } from 'node:module';
import type { CompatData, Identifier } from '@mdn/browser-compat-data';
import { MDN, type MdnPages } from '../render/outside/mdn.ts';

/** Their members are types and classes, with members of their own. */
const NAMESPACES = ['Intl', 'Temporal'];

const childrenOf = (feature?: Identifier) =>
  Object.entries(feature ?? {}).filter(([key]) => key !== '__compat') as [string, Identifier][];

export function mdnPages(): MdnPages {
  const data = createRequire(import.meta.url)('@mdn/browser-compat-data') as CompatData;
  const builtIns = data.javascript.builtins;
  const within = (namespace: string, feature?: Identifier) =>
    childrenOf(feature).map(([name, child]) => [`${namespace}.${name}`, child] as const);
  const features = [
    ...childrenOf(data.api),
    ...childrenOf(builtIns),
    ...NAMESPACES.flatMap((namespace) => within(namespace, builtIns?.[namespace])),
    ...within('WebAssembly', data.webassembly.api),
  ];
  const pages: MdnPages = {};
  for (const [name, feature] of features) {
    const url = feature.__compat?.mdn_url;
    if (!url?.startsWith(MDN)) continue;
    const members = childrenOf(feature)
      .filter(([key, member]) => member.__compat?.mdn_url === `${url}/${key}`)
      .map(([key]) => key);
    pages[name] = [url.slice(MDN.length), ...members].join(' ');
  }
  return pages;
}

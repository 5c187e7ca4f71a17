// Where a type that the site does not document is explained.

import { isBuiltin } from 'node:module';
import type { Choices } from '../../library/choices.ts';
import type { Target } from '../../library/type.ts';
import { languageHref } from './language.ts';
import { mdnHref } from './mdn.ts';
import { nodeHref } from './node.ts';

const own = <Value>(record: Record<string, Value>, ...keys: string[]) =>
  keys.map((key) => (Object.hasOwn(record, key) ? record[key] : undefined)).find(Boolean);

/** The author's address. A member leads to its owner, unless it is named itself. */
function chosenHref(name: string, packageName: string, links: Choices['externalLinks'] = {}) {
  const types = `@types/${packageName.replace(/^@(.+)\//, '$1__')}`;
  const chosen = own(
    links,
    packageName,
    types,
    ...(packageName === 'typescript' ? ['global'] : []),
  );
  const owner = name.replace(/[.#].*/, '');
  // TypeDoc's users write `React.Component` for what its package declares as `Component`.
  const qualified = Object.keys(chosen ?? {}).filter((key) => key.endsWith(`.${owner}`));
  const template =
    typeof chosen === 'object'
      ? own(chosen, name, name.replace('#', '.'), owner, ...qualified, '*')
      : chosen;
  return template?.replaceAll('{name}', encodeURIComponent(owner.replace(/\p{Cs}/gu, '')));
}

export function outsideHref(
  { name, from }: Target,
  { externalLinks }: Pick<Choices, 'externalLinks'>,
): string | undefined {
  if (!from) return undefined;
  const { packageName, file } = from;
  const chosen = chosenHref(name, packageName, externalLinks);
  if (chosen) return /^https?:\/\//.test(chosen) ? chosen : undefined;
  // The compiler's own API is in the same package as the language's types.
  if (packageName === 'typescript')
    return file.endsWith('/typescript.d.ts') ? undefined : languageHref(name);
  if (packageName === 'node') return nodeHref(name, file);
  if (packageName === 'react' && /(HTML|SVG|DOM)(Attributes|Props)$|^ComponentProps/.test(name))
    return 'https://react.dev/reference/react-dom/components/common';
  if (packageName === 'undici-types') return mdnHref(name);
  const isUninstalled = !file || packageName.startsWith('node:');
  return isUninstalled && isBuiltin(packageName) ? nodeHref(name, packageName) : undefined;
}

/** Node's globals are often named where `@types/node` is not installed. */
export const nodeGlobal = (name: string): Target | undefined =>
  name === 'Buffer' || name.startsWith('NodeJS.')
    ? { name, from: { packageName: 'node', file: 'globals.d.ts' } }
    : undefined;

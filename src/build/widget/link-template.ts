// The address of an entry on someone else's site.

import type { Entry, EntryKind } from '../../library/model.ts';
import { baseName, nameWithin } from '../../library/names.ts';
import { UserError } from '../../library/user-error.ts';

export interface Linked {
  library: string;
  module?: string;
  entry: Entry;
  /** For a member: the outermost entry that it belongs to. */
  owner?: Entry;
}

const TYPEDOC_FOLDERS = new Map<EntryKind, string>([
  ['class', 'classes'],
  ['interface', 'interfaces'],
  ['type', 'types'],
  ['enum', 'enums'],
  ['namespace', 'modules'],
  ['constant', 'variables'],
]);

/** As TypeDoc's default router has it, for a site made from one entry point. */
function typedocPath({ entry, owner }: Linked): string {
  const { kind, name: ours, imported, declarations = [] } = owner ?? entry;
  const name = imported?.style === 'default' ? 'default' : ours;
  const page = `${TYPEDOC_FOLDERS.get(kind) ?? 'functions'}/${name.replace(/[^\p{L}\p{N}().+,_-]/gu, '_')}.html`;
  // TypeDoc shows `Partial<Pool>` as it is written, with no place for each field.
  const isDerived = kind === 'type' && declarations.every(({ type }) => type?.kind === 'named');
  const member = owner && !isDerived ? baseName(entry.name).toLowerCase() : '';
  return encodeURI(page) + (member && `#${encodeURIComponent(member)}`);
}

/** Slashes stay, but no name from the docs can lead out of the path that the template gives it. */
const asPath = (text: string) =>
  text
    .split('/')
    .filter((segment) => !/^\.{0,2}$/.test(segment))
    .map((segment) =>
      encodeURIComponent(segment.replace(/\p{Cs}/gu, '')).replace(/%40|%24/g, decodeURIComponent),
    )
    .join('/');

const PLACEHOLDER = /\{([^{}]*)\}/g;

/** Returns the function that fills `template` in. Throws if it cannot make an entry's address. */
export function linkMaker(template: string): (linked: Linked) => string {
  const used = Array.from(template.matchAll(PLACEHOLDER), ([, name]) => name ?? '');
  const values: Record<string, (linked: Linked) => string> = {
    name: ({ entry, module }) =>
      asPath(nameWithin(used.includes('module') ? module : undefined, entry.name)),
    module: ({ module = '' }) => asPath(module),
    library: ({ library }) => asPath(library),
    typedoc: typedocPath,
  };
  const unknown = used.find((name) => !Object.hasOwn(values, name));
  if (unknown !== undefined)
    throw new UserError(
      `--link has {${unknown}}, which sigdoc cannot fill in. Use {name}, {module}, {library} or {typedoc}.`,
    );
  if (used.length === 0)
    throw new UserError(
      `--link has no {name}, so every result would lead to one address. Write it as in '/api/#{name}'.`,
    );

  return (linked) =>
    // With no module, `/{module}/{name}` must not become `//name`, which names a host.
    (linked.module ? template : template.replace(/\{module\}[/.]?/g, '')).replace(
      PLACEHOLDER,
      (_, name: string) => values[name]?.(linked) ?? '',
    );
}

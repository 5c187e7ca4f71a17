// The entry that `{@link name}` or `@see name` means.

import { stepsOf } from '../../library/prose/link-target.ts';
import { memberPath } from '../../library/member-names.ts';
import { type Entry, isEntry } from '../../library/model.ts';
import { baseName, nameWithin } from '../../library/names.ts';
import type { RoutedPage } from '../../library/addresses/routes.ts';

/** Comments write `Pool.idle` for `Pool#idle`, and the other way round. */
const dotted = (name: string) => name.replaceAll('#', '.');

/** `Data.Enum#get`, then `Data.Enum`, then `Data`. */
const enclosingNames = (name: string): string[] =>
  [...name.matchAll(/[.#]|$/g)].map(({ index }) => name.slice(0, index)).reverse();

/** `./src/pond/index.ts` and `pond` name one module. */
const stem = (path: string) =>
  path.replaceAll('\\', '/').replace(/^(\.\.?\/)+|(\/index)?(\.d)?\.[cm]?[jt]sx?$/g, '');

/** The addresses of one library's entries and modules. */
export class References {
  private readonly exact = new Map<string, string>();
  private readonly other = new Map<string, string>();
  /** By the ends of their names; null where several end alike. */
  private readonly endings = new Map<string, string | null>();

  private readonly byName = new Map<string, Entry[]>();
  /** By each module that an entry is imported from or declared in: its page, and its entries. */
  private readonly modules = new Map<string, { url: string; names: Map<string, string> }>();

  constructor(pages: RoutedPage[], urlOf: (path: string, anchor?: string) => string) {
    const entries: [Entry, string][] = [];
    for (const { page, path, anchors } of pages) {
      if (page.module && !this.exact.has(page.module)) this.exact.set(page.module, urlOf(path));
      for (const [block, anchor] of anchors) {
        if (!isEntry(block)) continue;
        const url = urlOf(path, anchor);
        if (block.name === anchor || !this.exact.has(block.name)) this.exact.set(block.name, url);
        entries.push([block, url]);
        this.byName.set(block.name, [...this.entriesNamed(block.name), block]);
        if (block.owner !== undefined) continue;
        for (const source of [block.imported?.from, block.location?.file, page.module]) {
          if (!source) continue;
          const key = `/${stem(source)}`;
          const home = page.module ? urlOf(path) : url;
          const module = this.modules.get(key) ?? { url: home, names: new Map<string, string>() };
          this.modules.set(key, module);
          module.names.set(nameWithin(page.module, block.name), block.name);
        }
      }
    }
    const offer = (name: string, url?: string) =>
      url && !this.other.has(dotted(name)) && this.other.set(dotted(name), url);
    for (const [{ name }, url] of entries) offer(name, url);
    const byName = new Map(entries.map(([entry]) => [entry.name, entry]));
    const aliasesOf = (entry?: Entry) => [...(entry?.knownAs ?? []), ...(entry?.otherPaths ?? [])];
    for (const [entry, url] of entries) {
      const { name, owner = '', inherited = [] } = entry;
      const path = owner && memberPath(entry);
      for (const alias of aliasesOf(entry)) offer(alias, url);
      if (owner)
        for (const alias of [owner, ...aliasesOf(byName.get(owner))]) offer(alias + path, url);
      for (const { target } of inherited)
        for (const heir of target.from ? [] : [name, baseName(name)])
          offer(`${heir}.${baseName(target.name)}`, this.exact.get(target.name));
      for (const { index } of name.matchAll(/\./g)) {
        if (index >= name.length - path.length) break;
        const ending = dotted(name.slice(index + 1));
        this.endings.set(ending, this.endings.has(ending) ? null : url);
      }
    }
  }

  entriesNamed(name: string): Entry[] {
    return this.byName.get(name) ?? [];
  }

  /** TypeDoc names a module by the end of its file's path. With no `name`, the module itself. */
  inModule(source: string, name: string): string | undefined {
    const asPrefix = stem(source).replaceAll('/', '.');
    const direct = this.named(name ? `${asPrefix}.${name}` : asPrefix);
    if (direct) return direct;
    const [first = '', ...rest] = stepsOf(name);
    for (const [path, { url, names }] of this.modules) {
      if (!path.endsWith(`/${stem(source)}`)) continue;
      const entry = names.get(first);
      const found = name ? entry && this.named(entry + rest.join('')) : url;
      if (found) return found;
    }
    // `pond/Carp` is an entry of `pond`.
    const [, module, last] = (!name && /^(.+)\/(.+)$/.exec(source)) || [];
    return module && last ? this.inModule(module, last) : undefined;
  }

  named(name: string): string | undefined {
    return this.exact.get(name) ?? this.other.get(dotted(name));
  }

  /** What `name` means in the docs of the entry `from`, as near to it as may be. */
  find(name: string, from = '', module = ''): string | undefined {
    const scopes = from ? enclosingNames(from) : [];
    const member = name.replace(/^[#.]/, '');
    const members = scopes.map((scope) => `${scope}#${member}`);
    const inNamespaces = [...scopes.slice(1), module].map((scope) => `${scope}.${name}`);
    const [prefix = '', rest] = name.split(/\.(.*)/s);
    // `R.map` is `map`, but `Array.from` is not `from`.
    const unprefixed = rest && !(prefix in globalThis) && !this.isOwner(prefix) ? [rest] : [];
    // A reserved word is declared as `let_`, and exported as `let`.
    const spellings = (text: string) => (text.endsWith('_') ? [text, text.slice(0, -1)] : [text]);
    const first = (names: string[], find: (name: string) => string | undefined) =>
      names.flatMap(spellings).map(find).find(Boolean);
    return (
      (member === name ? first([...inNamespaces, name], (n) => this.exact.get(n)) : undefined) ??
      first([name, ...members, ...inNamespaces, ...unprefixed], (n) => this.named(n)) ??
      (prefix in globalThis ? undefined : (this.endings.get(dotted(name)) ?? undefined))
    );
  }

  private isOwner(name: string): boolean {
    return /^\p{Lu}\p{Ll}/u.test(name) && this.exact.has(name);
  }
}

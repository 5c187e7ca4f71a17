// Which declaration each name means. A name may be met before its entry is made, so the targets of
// the package's own are filled in at the end.

import { basename, dirname } from 'node:path';
import * as ts from 'typescript/ast';
import { type Symbol, SymbolFlags } from 'typescript/sync';
import { memberPath } from '../../../library/member-names.ts';
import { type Declaration, type Entry, typesIn } from '../../../library/model.ts';
import { nodesOf } from '../../../library/type-walk.ts';
import type { Target, Type } from '../../../library/type.ts';
import { isPlatformFile } from '../../compiler/compiler.ts';
import { firstDeclaration, keyOf, keyOfHandle } from '../../compiler/symbols.ts';
import { foldersUp, isInstalled, pathWithin } from '../../disk/folders.ts';
import { glanceAtManifest } from '../../disk/manifest.ts';
import { isSecret } from '../comments/comments.ts';

const NAMED_TYPE =
  SymbolFlags.Class | SymbolFlags.Interface | SymbolFlags.TypeAlias | SymbolFlags.Enum;

type Origin = NonNullable<Target['from']> | 'own';
type Reference = Extract<Type, { target?: Target }>;

export class References {
  /** The package's types that declarations name, in order. Whoever documents them empties it. */
  readonly mentioned: Symbol[] = [];
  private readonly exported = new Map<string | undefined, { symbol: Symbol; name: string }>();
  private readonly entries = new Map<string, Entry>();
  private readonly targets = new Map<string, Target>();
  private readonly symbols = new Map<Target, Symbol>();
  private readonly shown: Reference[] = [];
  private readonly members = new Map<Target, { owner: Symbol; label: string }>();
  private readonly origins = new Map<string, Origin>();
  private readonly root: string;

  constructor(root: string, exports: { symbol: Symbol; name: string }[]) {
    this.root = root;
    for (const item of exports) this.exported.set(keyOf(item.symbol), item);
    this.exported.delete(undefined);
  }

  /** Its name in its module, if the package exports it. */
  exportedName(symbol: Symbol): string | undefined {
    return this.exported.get(keyOf(symbol))?.name;
  }

  /** The whole of it, if the package exports it: a module's own table may hold one piece of an interface. */
  exportedAs(symbol: Symbol): Symbol | undefined {
    return this.exported.get(keyOf(symbol))?.symbol;
  }

  document({ declarations }: Symbol, entry: Entry): void {
    for (const key of declarations.map(keyOfHandle))
      if (!this.entries.has(key)) this.entries.set(key, entry);
  }

  entryOf(symbol: Symbol): Entry | undefined {
    return this.entries.get(keyOf(symbol) ?? '');
  }

  isOwn(node: ts.Node): boolean {
    return this.originOf(node.getSourceFile().fileName) === 'own';
  }

  /** `name` is what its own package would call it. */
  targetOf(symbol: Symbol, name = symbol.name): Target | undefined {
    const [key, path] = [keyOf(symbol), symbol.declarations[0]?.path];
    if (!key || !path) return undefined;
    let target = this.targets.get(key);
    if (target) return target;
    // A handle's path may be in lower case, but the platform's files are too large to fetch for it.
    const file = isPlatformFile(path) ? path : firstDeclaration(symbol)?.getSourceFile().fileName;
    const origin = this.originOf(file ?? path);
    target = origin === 'own' ? { name: '' } : { name, from: origin };
    this.targets.set(key, target);
    this.symbols.set(target, symbol);
    return target;
  }

  /** A member as one type has it, though others may write it out too. */
  memberOf(owner: Symbol, label: string): Target {
    const target = { name: '' };
    this.members.set(target, { owner, label });
    return target;
  }

  symbolOf(target: Target | undefined): Symbol | undefined {
    return target && this.symbols.get(target);
  }

  /** One of the package's types that is mentioned gets an entry, though it is not exported. */
  mention(target: Target | undefined, isType = true): void {
    const symbol = this.symbolOf(target);
    if (!symbol || target?.from || this.exportedName(symbol)) return;
    // A constructor function is often declared within another, which runs at once.
    if (isType && symbol.flags & (SymbolFlags.Function | SymbolFlags.Variable))
      this.mentioned.push(symbol);
    if (!(symbol.flags & NAMED_TYPE) || symbol.name === '__class') return;
    const isLocal = ts.findAncestor(firstDeclaration(symbol)?.parent, ts.isFunctionLike);
    if (!isLocal && !isSecret(symbol)) this.mentioned.push(symbol);
  }

  /** The declaration will stand on a page. Types that are `inlined` there need no entry for that. */
  show(declaration: Declaration, inlined?: (symbol: Symbol) => boolean): void {
    for (const node of typesIn(declaration).flatMap(nodesOf)) {
      if ((node.kind !== 'named' && node.kind !== 'typeof') || !node.target) continue;
      this.shown.push(node);
      const symbol = inlined && this.symbolOf(node.target);
      if (!symbol || !inlined(symbol)) this.mention(node.target, node.kind === 'named');
    }
  }

  /** Names each target, once every entry has its last name, and drops the links to nothing. */
  settle(entries: Entry[]): void {
    for (const [key, target] of this.targets) {
      const entry = this.entries.get(key);
      if (!entry) continue;
      target.name = entry.name;
      delete target.from;
    }
    const owners = new Set(
      [...this.members.values()].map(({ owner }) => this.entryOf(owner)?.name),
    );
    const names = new Map(
      entries
        .filter(({ owner }) => owner && owners.has(owner))
        .map((entry) => [`${entry.owner} ${memberPath(entry).slice(1)}`, entry.name]),
    );
    for (const [target, { owner, label }] of this.members)
      target.name = names.get(`${this.entryOf(owner)?.name} ${label}`) ?? '';
    for (const node of this.shown) if (node.target?.name === '') delete node.target;
    for (const entry of entries)
      entry.inherited &&= entry.inherited.filter(({ target }) => target.name);
  }

  private originOf(file: string): Origin {
    const origin = this.origins.get(file) ?? this.findOrigin(file);
    this.origins.set(file, origin);
    return origin;
  }

  private findOrigin(file: string): Origin {
    if (isPlatformFile(file)) return { packageName: 'typescript', file: `lib/${basename(file)}` };
    const path = pathWithin(this.root, file);
    if (path && !isInstalled(path)) return 'own';
    // A build folder may have a package.json that only sets its "type".
    const root = foldersUp(dirname(file)).find((folder) => glanceAtManifest(folder).name);
    const name = root && glanceAtManifest(root).name;
    if (!root || !name) return 'own';
    const packageName = name.replace(/^@types\/(.+)__/, '@$1/').replace(/^@types\//, '');
    return { packageName, file: pathWithin(root, file) ?? '' };
  }
}

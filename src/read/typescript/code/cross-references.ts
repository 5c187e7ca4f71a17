// Where the names in declarations lead. A name may be met before its entry is made, so each
// target is filled in at the end.

import { dirname } from 'node:path';
import ts from 'typescript';
import type { Code } from '../../../library/code.ts';
import type { Target } from '../../../library/type.ts';
import type { Entry } from '../../../library/model.ts';
import { foldersUp, isInstalled, pathWithin } from '../../folders.ts';
import { readManifest } from '../../manifest.ts';
import { isSecret } from '../comments.ts';

const NAMED_TYPE =
  ts.SymbolFlags.Class | ts.SymbolFlags.Interface | ts.SymbolFlags.TypeAlias | ts.SymbolFlags.Enum;

function codesOf(entry: Entry): Code[] {
  const declared = (entry.declarations ?? []).flatMap((declaration) => {
    const { code, type, parameters = [], typeParameters = [] } = declaration;
    return [
      code,
      type,
      ...[...parameters, ...typeParameters].flatMap((p) => [p.type, p.defaultValue]),
    ];
  });
  return [...declared, ...(entry.extends ?? []), ...(entry.implements ?? [])].flatMap(
    (c) => c ?? [],
  );
}

export class CrossReferences {
  /** The package's types that declarations name, in order. Whoever documents them empties it. */
  readonly mentioned: ts.Symbol[] = [];
  private readonly entries = new Map<ts.Node, Entry>();
  private readonly targets = new Map<ts.Node, Target>();
  private readonly origins = new Map<ts.SourceFile, Target['from'] | 'own'>();
  private readonly root: string;
  private readonly program: ts.Program;

  constructor(root: string, program: ts.Program) {
    this.root = root;
    this.program = program;
  }

  document({ declarations = [] }: ts.Symbol, entry: Entry): void {
    for (const node of declarations) if (!this.entries.has(node)) this.entries.set(node, entry);
  }

  entryOf({ declarations }: ts.Symbol): Entry | undefined {
    return declarations?.[0] && this.entries.get(declarations[0]);
  }

  isOwn(node: ts.Node): boolean {
    return this.originOf(node.getSourceFile()) === 'own';
  }

  /** `name` is what its own package would call it. What is `mentioned` gets an entry. */
  targetOf(symbol: ts.Symbol, mention: boolean, name = symbol.name): Target | undefined {
    const node = symbol.declarations?.[0];
    if (!node || symbol.flags & ts.SymbolFlags.TypeParameter) return undefined;
    const origin = this.originOf(node.getSourceFile());
    if (!origin) return undefined;
    const isLocal = ts.findAncestor(node.parent, ts.isFunctionLike) !== undefined;
    if (mention && origin === 'own' && symbol.flags & NAMED_TYPE && !isLocal && !isSecret(symbol))
      this.mentioned.push(symbol);
    const target =
      this.targets.get(node) ?? (origin === 'own' ? { name: '' } : { name, from: origin });
    this.targets.set(node, target);
    return target;
  }

  /** Names each target, once every entry has its last name, and drops the links to nothing. */
  settle(entries: Entry[]): void {
    for (const [node, target] of this.targets) {
      const entry = this.entries.get(node);
      if (!entry) continue;
      target.name = entry.name;
      delete target.from;
    }
    const leads = ({ target }: { target: Target }) => target.name !== '';
    for (const entry of entries) {
      for (const code of codesOf(entry)) code.links = code.links.filter(leads);
      entry.inherited &&= entry.inherited.filter(leads);
    }
  }

  /** Undefined for the language's own declarations. */
  private originOf(file: ts.SourceFile): Target['from'] | 'own' {
    if (!this.origins.has(file)) this.origins.set(file, this.findOrigin(file));
    return this.origins.get(file);
  }

  private findOrigin(file: ts.SourceFile): Target['from'] | 'own' {
    if (this.program.isSourceFileDefaultLibrary(file)) return undefined;
    const path = pathWithin(this.root, file.fileName);
    if (path && !isInstalled(path)) return 'own';
    // A build folder may have a package.json that only sets its "type".
    const root = foldersUp(dirname(file.fileName)).find((folder) => readManifest(folder).name);
    const name = root && readManifest(root).name;
    if (!root || !name) return 'own';
    const packageName = name.replace(/^@types\/(.+)__/, '@$1/').replace(/^@types\//, '');
    return { packageName, file: pathWithin(root, file.fileName) ?? '' };
  }
}

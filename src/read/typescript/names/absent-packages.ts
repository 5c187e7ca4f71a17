// Names from packages that are not installed. The compiler knows nothing of them, but the imports
// say what they are called and where they are from.

import { isBuiltin } from 'node:module';
import * as ts from 'typescript/ast';
import { type Checker, type Symbol, SymbolFlags } from 'typescript/sync';
import type { Entry } from '../../../library/model.ts';
import type { Target } from '../../../library/type.ts';
import { documentation } from '../../comments/comment-tags.ts';
import { declarationsOf, firstDeclaration, nameText } from '../../compiler/symbols.ts';
import { installedAt } from '../../disk/folders.ts';
import { commentOf, locationOf } from '../comments/comments.ts';
import type { Export } from './module-exports.ts';

const MAX_HOPS = 20;
const MAX_NAMED = 3;

function packageIn(specifier: ts.Node | undefined): string | undefined {
  const text = specifier && ts.isStringLiteral(specifier) ? specifier.text : '';
  if (isBuiltin(text)) return text;
  return /^(?:npm:|jsr:)?((?:@[\w.-]+\/)?\w[\w.-]*)(?:[/@]|$)/.exec(text)?.[1];
}

function specifierOf(node: ts.Node): ts.Node | undefined {
  if (ts.isImportEqualsDeclaration(node) && ts.isExternalModuleReference(node.moduleReference))
    return node.moduleReference.expression;
  const statement = ts.findAncestor(
    node,
    (outer) => 'moduleSpecifier' in outer && ts.isStatement(outer),
  );
  return (statement as ts.ImportDeclaration | undefined)?.moduleSpecifier;
}

const targetIn = (packageName: string, names: string[]): Target => ({
  name: names.join('.'),
  from: { packageName, file: '' },
});

const listed = (names: string[]) =>
  names.slice(0, MAX_NAMED).join(', ') +
  (names.length > MAX_NAMED ? ` and ${names.length - MAX_NAMED} more` : '');

export class AbsentPackages {
  private readonly checker: Checker;
  /** Each package, with what the reference lacks of it. */
  private readonly lacking = new Map<string, Set<string>>();

  constructor(checker: Checker) {
    this.checker = checker;
  }

  /** `alias` leads to nothing. `members` are the names written after it: `Town` of `maps.Town`. */
  targetOf(alias: Symbol | undefined, members: string[] = []): Target | undefined {
    let symbol = alias;
    for (let hops = 0; symbol && symbol.flags & SymbolFlags.Alias && hops < MAX_HOPS; hops++) {
      const node = firstDeclaration(symbol);
      const specifier = node && specifierOf(node);
      const packageName = packageIn(specifier);
      if (node && specifier && packageName && !this.checker.getSymbolAtLocation(specifier)) {
        const isNamed = ts.isImportSpecifier(node) || ts.isExportSpecifier(node);
        const own = isNamed ? nameText(node.propertyName ?? node.name) : 'default';
        const first = own !== 'default' ? [own] : members.length > 0 ? [] : [symbol.name];
        return targetIn(packageName, [...first, ...members]);
      }
      symbol = this.checker.getImmediateAliasedSymbol(symbol);
    }
    return undefined;
  }

  /** For a name in a type, which the compiler cannot resolve. */
  targetAt(parts: ts.Identifier[]): Target | undefined {
    const [first] = parts;
    if (!first) return undefined;
    const names = parts.map(({ text }) => text);
    const outer = ts.findAncestor(first.parent, (node) => !ts.isQualifiedName(node));
    const isInline = outer && ts.isImportTypeNode(outer) && ts.isLiteralTypeNode(outer.argument);
    const inline = isInline && packageIn(outer.argument.literal);
    const alias = () => this.checker.resolveName(first.text, SymbolFlags.Alias, first);
    return this.note(inline ? targetIn(inline, names) : this.targetOf(alias(), names.slice(1)));
  }

  /** Only its name is known. By custom a capital is a type's or a class's. */
  entryFor({ symbol, via }: Export, name: string): Entry | undefined {
    const target = symbol.declarations.length === 0 ? this.note(this.targetOf(via)) : undefined;
    const node = firstDeclaration(via);
    if (!target || !node) return undefined;
    const isType = ts.isTypeOnlyImportOrExportDeclaration(node) || /^\p{Lu}.*\p{Ll}/u.test(name);
    const [location, comment] = [locationOf(node), commentOf(node)];
    const said = comment ? documentation(comment) : { prose: [] };
    const text = `This is {@link ${name} | ${target.name}} of \`${target.from?.packageName}\`.`;
    return {
      kind: isType ? 'type' : 'constant',
      name,
      location,
      signatures: [],
      ...said,
      prose: [...said.prose, { text, file: location.file, line: location.line, columns: [] }],
      links: [{ written: name, target }],
    };
  }

  /** Notes each `export * from` a package that is absent. */
  noteStars(module: Symbol | undefined, seen = new Set<Symbol>()): void {
    if (!module || seen.has(module)) return;
    seen.add(module);
    for (const file of declarationsOf(module).filter(ts.isSourceFile)) {
      for (const node of file.statements) {
        if (!ts.isExportDeclaration(node) || node.exportClause || !node.moduleSpecifier) continue;
        const other = this.checker.getSymbolAtLocation(node.moduleSpecifier);
        const packageName = !other && packageIn(node.moduleSpecifier);
        if (packageName) this.note(targetIn(packageName, [`all that ${packageName} exports`]));
        this.noteStars(other, seen);
      }
    }
  }

  /** What installing would add, in one line. An installed package with no types would add nothing. */
  notes(root: string): string[] {
    const absent = [...this.lacking].filter(
      ([name]) => !isBuiltin(name) && !installedAt(name, root),
    );
    if (absent.length === 0) return [];
    const packages = listed(absent.map(([name]) => name));
    const names = listed([...new Set(absent.flatMap(([, all]) => [...all]))]);
    return [
      `${packages} ${absent.length > 1 ? 'are' : 'is'} not installed. Installing would add the declarations of ${names}, and the types that are inferred from them.`,
    ];
  }

  private note(target: Target | undefined): Target | undefined {
    const name = target?.from?.packageName;
    if (name)
      this.lacking.set(name, (this.lacking.get(name) ?? new Set<string>()).add(target.name));
    return target;
  }
}

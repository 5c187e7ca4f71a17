// The names in types: what each means, and what a reader should see it as.

import * as ts from 'typescript/ast';
import { type API, type Checker, getSymbol, type Symbol, SymbolFlags } from 'typescript/sync';
import type { Target } from '../../../library/type.ts';
import {
  firstDeclaration,
  isInJavaScript,
  isModule,
  nameText,
  nameNodeOf,
} from '../../compiler/symbols.ts';
import { AbsentPackages } from '../names/absent-packages.ts';
import { originOf } from '../names/module-exports.ts';
import { importedBy } from './imported-names.ts';
import type { References } from './references.ts';

export interface Name {
  name: string;
  target?: Target;
}

/** `a.b.c` as its three identifiers; none for any other expression. */
export function identifiersOf(name: ts.Node): ts.Identifier[] {
  if (ts.isIdentifier(name)) return [name];
  if (ts.isQualifiedName(name)) return [...identifiersOf(name.left), ...identifiersOf(name.right)];
  const left = ts.isPropertyAccessExpression(name) ? identifiersOf(name.expression) : [];
  return left.length > 0 && 'name' in name ? [...left, ...identifiersOf(name.name as ts.Node)] : [];
}

/** Where names are looked up. Each is asked of the compiler once in each. */
export const scopeOf = (node: ts.Node): ts.Node =>
  ts.findAncestor(node, (n) => ts.isModuleBlock(n) || ts.isBlock(n)) ?? node.getSourceFile();

export class Names {
  readonly absent: AbsentPackages;
  private readonly checker: Checker;
  private readonly references: References;
  private readonly known = new Map<ts.Node, Map<string, Name>>();
  private readonly qualifiers = new Map<ts.Node, Map<string, Symbol | undefined>>();
  private readonly imports = new Map<ts.Node, Map<string, Symbol>>();
  readonly api: API;

  constructor(checker: Checker, references: References, api: API) {
    this.api = api;
    this.absent = new AbsentPackages(checker);
    this.checker = checker;
    this.references = references;
  }

  /** `scope` is none for a name that means nothing elsewhere, as after `import('…')`. */
  written(parts: ts.Identifier[], scope: ts.Node | undefined, isValue = false): Name {
    const key = (isValue ? 'typeof ' : '') + parts.map(({ text }) => text).join('.');
    const inScope = (scope && this.known.get(scope)) ?? new Map<string, Name>();
    if (scope) this.known.set(scope, inScope);
    const name = inScope.get(key) ?? this.find(parts, isValue ? undefined : scope);
    inScope.set(key, name);
    return name;
  }

  /** For a type that the compiler worked out. */
  of(symbol: Symbol): Name {
    const declared = symbol.name === 'default' && nameNodeOf(firstDeclaration(symbol));
    const exported = this.references.exportedName(symbol);
    const name = isModule(symbol)
      ? moduleName(symbol.name)
      : declared
        ? nameText(declared)
        : symbol.name.replace(/^__class$/, '(anonymous class)');
    const parent = exported || isModule(symbol) ? undefined : symbol.getParent();
    const isInner =
      parent &&
      parent.flags & SymbolFlags.Namespace &&
      !isModule(parent) &&
      !parent.name.startsWith('__');
    return {
      name: exported ?? (isInner ? `${this.of(parent).name}.${name}` : name),
      target: this.references.targetOf(symbol),
    };
  }

  private symbolAt(identifier: ts.Identifier): Symbol | undefined {
    const { checker } = this;
    let symbol = checker.getSymbolAtLocation(identifier);
    // In JSDoc a constructor function is a type too.
    if (!symbol?.declarations.length && isInJavaScript(identifier))
      symbol = checker.resolveName(identifier.text, SymbolFlags.Value, identifier);
    const origin = symbol && originOf(symbol, checker);
    return origin?.declarations.length ? origin : undefined;
  }

  private qualifier(identifier: ts.Identifier, scope: ts.Node | undefined): Symbol | undefined {
    if (!scope) return this.symbolAt(identifier);
    const inScope = this.qualifiers.get(scope) ?? new Map<string, Symbol | undefined>();
    this.qualifiers.set(scope, inScope);
    if (!inScope.has(identifier.text)) inScope.set(identifier.text, this.symbolAt(identifier));
    return inScope.get(identifier.text);
  }

  private imported({ text }: ts.Identifier, scope: ts.Node | undefined): Symbol | undefined {
    if (!scope || !ts.isSourceFile(scope)) return undefined;
    const imports = this.imports.get(scope) ?? importedBy(scope, this.checker, this.api);
    this.imports.set(scope, imports);
    const symbol = imports.get(text);
    return symbol?.declarations.length ? originOf(symbol, this.checker) : undefined;
  }

  /** Most names are types that a module exports, and one question tells all of those. */
  private typeIn(module: Symbol | undefined, { text }: ts.Identifier): Symbol | undefined {
    const symbol =
      module && isModule(module) && module.getExports().get(ts.escapeLeadingUnderscores(text));
    return symbol && symbol.flags & SymbolFlags.Type
      ? this.references.exportedAs(symbol)
      : undefined;
  }

  private moduleOf(scope: ts.Node | undefined): Symbol | undefined {
    return scope && ts.isSourceFile(scope) && ts.isExternalModule(scope)
      ? getSymbol(scope)
      : undefined;
  }

  private find(parts: ts.Identifier[], scope: ts.Node | undefined): Name {
    const symbols: (Symbol | undefined)[] = [];
    for (const part of parts) {
      const isFirst = symbols.length === 0;
      const around = isFirst ? this.moduleOf(scope) : symbols.at(-1);
      symbols.push(
        (isFirst && this.imported(part, scope)) ||
          (isFirst && parts.length > 1
            ? this.qualifier(part, scope)
            : (scope && part === parts.at(-1) && this.typeIn(around, part)) || this.symbolAt(part)),
      );
    }
    // What a file calls the modules that it imports means nothing to a reader.
    const from = symbols.findIndex((one, i) => i === parts.length - 1 || !one || !isModule(one));
    const [first, last] = [symbols[from], symbols.at(-1)];
    const exported = first && this.references.exportedName(first);
    const target = last ? this.references.targetOf(last) : this.absent.targetAt(parts);
    // But `z.infer` is nothing without its `z`.
    const isWord = !exported && target?.from && /^[a-z]/.test(parts[from]?.text ?? '');
    const texts = parts.slice(isWord ? 0 : from).map(({ text }) => text);
    return {
      name: (exported ? texts.with(0, exported) : texts).join('.'),
      ...(target && { target }),
    };
  }
}

/** The compiler knows a module by its whole path on this machine. */
export const moduleName = (path: string): string =>
  path.replace(/^.*\/|"/g, '').replace(/\..*/, '');

// What the names in a package's types stand for, found as the short readings ask.

import { basename } from 'node:path';
import * as ts from 'typescript/ast';
import { type Checker, type Symbol, SymbolFlags } from 'typescript/sync';
import type { Target, Type } from '../../../library/type.ts';
import type { Definition, Definitions } from '../../../signature/reading/definitions.ts';
import { declarationsOf, hasModifier, nameText, nameNodeOf } from '../../compiler/symbols.ts';
import type { References } from './references.ts';
import type { TypeReader } from './type-reader.ts';

export class PackageDefinitions implements Definitions {
  private readonly known = new Map<Target, Definition | undefined>();
  private readonly checker: Checker;
  private readonly references: References;
  private readonly types: TypeReader;

  constructor(checker: Checker, references: References, types: TypeReader) {
    this.checker = checker;
    this.references = references;
    this.types = types;
  }

  definitionOf(target: Target): Definition | undefined {
    const known = this.known.get(target);
    if (known || this.known.has(target)) return known;
    const symbol = this.references.symbolOf(target);
    const definition = symbol && (this.ofBrowser(symbol, target) ?? this.define(symbol));
    this.known.set(target, definition);
    return definition;
  }

  evaluate(type: Type): Type | undefined {
    return this.types.evaluate(type);
  }

  /** Fetching the browser's declarations takes longer than reading most packages, and few are needed. */
  private ofBrowser(symbol: Symbol, { from }: Target): Definition | undefined {
    if (from?.file !== 'lib/lib.dom.d.ts' || !(symbol.flags & SymbolFlags.Interface))
      return undefined;
    const type = this.checker.getDeclaredTypeOfSymbol(symbol);
    if (type.getCallSignatures().length > 0) return undefined;
    const parameters = type.isClassOrInterface() ? type.getTypeParameters() : [];
    const typeParameters = parameters.map((one) => {
      const fallback = one.getDefault();
      return {
        name: one.getSymbol()?.name ?? 'T',
        fallback: fallback && this.types.resolved().type(fallback),
      };
    });
    const { name } = symbol;
    return {
      form: 'object',
      name,
      declaredName: name,
      file: from.file,
      typeParameters,
      isGlobal: true,
    };
  }

  private define(given: Symbol): Definition | undefined {
    const symbol = (given.flags & SymbolFlags.EnumMember && given.getParent()) || given;
    const nodes = declarationsOf(symbol);
    const interfaces = nodes.filter(ts.isInterfaceDeclaration);
    const alias = nodes.find(ts.isTypeAliasDeclaration);
    const node = alias ?? nodes.find(ts.isClassLikeDeclaration) ?? interfaces[0] ?? nodes[0];
    if (!node) return undefined;
    const source = node.getSourceFile();
    const declaredName = symbol.name === 'default' ? nameText(nameNodeOf(node)) : symbol.name;
    const exported = this.references.exportedName(symbol);
    const isInModule = ts.isExternalModule(source);
    const body = alias
      ? this.types.type(alias.type)
      : symbol.flags & SymbolFlags.Class
        ? undefined
        : this.callsOf(interfaces);
    const isNamesake =
      body && isInModule && basename(source.fileName).startsWith(`${declaredName}.`);
    const module = isNamesake && this.checker.getSymbolOfSourceFile(source.fileName);
    return {
      form: alias ? 'alias' : symbol.flags & SymbolFlags.Enum ? 'enum' : 'object',
      name: exported ?? declaredName,
      declaredName,
      file: source.fileName,
      typeParameters: this.types.typeParameters(node),
      body,
      isPrivate:
        alias &&
        !exported &&
        isInModule &&
        alias.parent === source &&
        !hasModifier(alias, ts.ModifierFlags.Export),
      isData: Boolean(module && this.checker.getMemberInModuleExports(module, 'map')),
      isGlobal: !isInModule,
    };
  }

  /** An interface with no members but calls is those calls, or else its one base. */
  private callsOf(interfaces: ts.InterfaceDeclaration[]): Type | undefined {
    if (!interfaces.every(({ members }) => members.every(ts.isCallSignatureDeclaration)))
      return undefined;
    const own = interfaces.find(({ members }) => members.length > 0);
    const [base, ...others] = interfaces.flatMap(
      ({ heritageClauses }) => heritageClauses?.[0]?.types ?? [],
    );
    if (own) return base ? undefined : this.types.record(own);
    return base && others.length === 0 ? this.types.type(base) : undefined;
  }
}

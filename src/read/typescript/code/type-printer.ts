// Types as text with links, whether the author wrote them or the checker worked them out.

import { basename } from 'node:path';
import ts from 'typescript';
import { type Code, plainCode } from '../../../library/code.ts';
import type { Target } from '../../../library/type.ts';
import { isInJavaScript, isPublic } from '../comments.ts';
import { isModule, originOf } from '../names/module-exports.ts';
import type { PackageTypes } from '../readings/reading.ts';
import { isComputed, nameSymbolOf } from '../readings/type-kinds.ts';
import type { CrossReferences } from './cross-references.ts';

const { factory, NodeBuilderFlags } = ts;
const BUILD =
  NodeBuilderFlags.UseAliasDefinedOutsideCurrentScope |
  NodeBuilderFlags.UseSingleQuotesForStringLiteralType |
  NodeBuilderFlags.AllowUniqueESSymbolType |
  NodeBuilderFlags.IgnoreErrors;
const MAX_PARTS = 12;
const MAX_ONE_LINE = 70;

export interface PrintOptions {
  /** Object types whose members are listed as entries. */
  elided?: readonly ts.Node[];
  /** Types whose members are listed here, and which need no entry for this mention. */
  inlined?: (symbol: ts.Symbol) => boolean;
}

/** The checker leaves its symbol on each name that it builds. */
type Name = ts.Identifier & { symbol?: ts.Symbol };

const partsOf = (name: ts.Node): Name[] =>
  ts.isQualifiedName(name)
    ? [...partsOf(name.left), name.right]
    : ts.isPropertyAccessExpression(name)
      ? [...partsOf(name.expression), ...partsOf(name.name)]
      : ts.isIdentifier(name)
        ? [name]
        : [];

const isWritten = (node: ts.Node) => !(node.flags & ts.NodeFlags.Synthesized);

export class TypePrinter {
  private readonly printer = ts.createPrinter(
    { removeComments: true, newLine: ts.NewLineKind.LineFeed },
    { substituteNode: (_, node) => this.substitute(node) },
  );
  private readonly nowhere = ts.createSourceFile('', '', ts.ScriptTarget.ESNext);
  private readonly types: PackageTypes;
  private readonly references: CrossReferences;
  private targets: Target[] = [];
  private options: PrintOptions = {};

  constructor(types: PackageTypes, references: CrossReferences) {
    this.types = types;
    this.references = references;
  }

  print(node: ts.Node, options: PrintOptions = {}): Code {
    this.targets = [];
    this.options = options;
    const file = isWritten(node) ? node.getSourceFile() : this.nowhere;
    const marked = this.printer
      .printNode(ts.EmitHint.Unspecified, node, file)
      .replace(/^ +/gm, (indent) => indent.slice(indent.length / 2))
      .replace(/; \}/g, ' }');
    const code = plainCode('');
    for (const [i, piece] of marked.split('\0').entries()) {
      const target = i % 2 ? this.targets[(i - 1) / 2] : undefined;
      const start = code.text.length;
      code.text += piece;
      if (target) code.links.push({ start, end: code.text.length, target });
    }
    return code;
  }

  /** In JavaScript the builder needs the place, to keep the names that JSDoc gave. */
  nodeOf(type: ts.Type, at?: ts.Node): ts.TypeNode {
    const place = at && isInJavaScript(at) ? at : undefined;
    const node = this.types.checker.typeToTypeNode(type, place, BUILD | this.lengthFlags(type));
    return node ?? factory.createKeywordTypeNode(ts.SyntaxKind.UnknownKeyword);
  }

  signatureNodeOf(signature: ts.Signature): ts.SignatureDeclaration | undefined {
    const at = signature.declaration;
    const place = at && isInJavaScript(at) ? at : undefined;
    const { checker } = this.types;
    const kind = ts.SyntaxKind.CallSignature;
    return checker.signatureToSignatureDeclaration(
      signature,
      kind,
      place,
      BUILD | this.lengthFlags(signature.getReturnType()),
    );
  }

  /** The checker cuts a type short after two lines. That is kept for data, which may run to pages. */
  private lengthFlags(type: ts.Type): ts.NodeBuilderFlags {
    const isData =
      (type.getSymbol()?.flags ?? 0) & (ts.SymbolFlags.ObjectLiteral | ts.SymbolFlags.Function) ||
      (type.isUnion()
        ? type.types
        : !nameSymbolOf(type) && type.flags & ts.TypeFlags.Object && !isComputed(type)
          ? type.getProperties()
          : []
      ).length > MAX_PARTS;
    return isData ? NodeBuilderFlags.None : NodeBuilderFlags.NoTruncation;
  }

  symbolOf(name: Name): ts.Symbol | undefined {
    const { checker } = this.types;
    const symbol = name.symbol ?? checker.getSymbolAtLocation(name);
    return symbol && originOf(symbol, checker);
  }

  /** The name as a user knows it, between marks if it leads somewhere. */
  private linked(name: ts.Node): ts.Identifier {
    const parts = partsOf(name).map((part) => ({ text: part.text, symbol: this.symbolOf(part) }));
    // What a file calls the modules that it imports means nothing to a reader.
    while (parts.length > 1 && parts[0]?.symbol && isModule(parts[0].symbol)) parts.shift();
    const text = parts
      .map(({ text, symbol }, i) => (i === 0 && symbol && this.types.exported.get(symbol)) || text)
      .join('.');
    const symbol = parts.at(-1)?.symbol;
    const target = symbol && this.references.targetOf(symbol, !this.options.inlined?.(symbol));
    if (target) this.targets.push(target);
    return factory.createIdentifier(target ? `\0${text}\0` : text);
  }

  private substitute(node: ts.Node): ts.Node {
    if (this.options.elided?.includes(node)) return factory.createTypeReferenceNode('{ … }');
    if (ts.isTypeReferenceNode(node))
      return factory.createTypeReferenceNode(this.linked(node.typeName), node.typeArguments);
    if (ts.isTypeQueryNode(node))
      return factory.createTypeQueryNode(this.linked(node.exprName), node.typeArguments);
    if (ts.isExpressionWithTypeArguments(node)) {
      // What a class extends may be any expression, bodies and all.
      const { expression } = node;
      const callee = ts.isCallExpression(expression) ? expression.expression : undefined;
      const name = partsOf(callee ?? expression).length
        ? this.linked(callee ?? expression).text
        : '…';
      return factory.createTypeReferenceNode(callee ? `${name}(…)` : name, node.typeArguments);
    }
    if (ts.isImportTypeNode(node)) return this.imported(node);
    if (ts.isTypeLiteralNode(node)) {
      const members = node.members.filter((member) => !isWritten(member) || isPublic(member));
      return this.laidOut(
        factory.createTypeLiteralNode(members),
        members.length <= 1 || this.isShort(node),
      );
    }
    if (ts.isMappedTypeNode(node)) {
      const { readonlyToken, typeParameter, nameType, questionToken, type } = node;
      const copy = factory.createMappedTypeNode(
        readonlyToken,
        typeParameter,
        nameType,
        questionToken,
        type,
        undefined,
      );
      return this.laidOut(copy, true);
    }
    if (ts.isTupleTypeNode(node))
      return this.laidOut(factory.createTupleTypeNode([...node.elements]), true);
    return node;
  }

  private imported(node: ts.ImportTypeNode): ts.Node {
    const { argument, qualifier, typeArguments } = node;
    const path =
      ts.isLiteralTypeNode(argument) && ts.isStringLiteral(argument.literal)
        ? argument.literal.text
        : '';
    // The checker writes whole paths of this machine.
    const name = qualifier
      ? this.linked(qualifier)
      : factory.createIdentifier(basename(path).replace(/\..*/, ''));
    return node.isTypeOf
      ? factory.createTypeQueryNode(name, typeArguments)
      : factory.createTypeReferenceNode(name, typeArguments);
  }

  private isShort(node: ts.TypeLiteralNode): boolean {
    if (!isWritten(node)) return node.members.length <= 3;
    return node.getText().replace(/\/\*[^]*?\*\/|\s+/g, '').length <= MAX_ONE_LINE;
  }

  private laidOut(node: ts.Node, onOneLine: boolean): ts.Node {
    return onOneLine ? ts.setEmitFlags(node, ts.EmitFlags.SingleLine) : node;
  }
}

// The types in a comment that the compiler has not tied to any code.

import * as ts from 'typescript/ast';
import { SymbolFlags } from 'typescript/sync';
import type { DocumentedValue } from '../../../library/comment.ts';
import { asParameter, named, type Parameter, stated, type Type } from '../../../library/type.ts';
import { documentation } from '../../comments/comment-tags.ts';
import type { DocComment } from '../../comments/doc-comment.ts';
import { withoutClosureTypes } from '../../compiler/closure-types.ts';
import type { Compiler } from '../../compiler/compiler.ts';
import { originOf } from '../names/module-exports.ts';
import { type Name, Names } from '../types/names.ts';
import { type Call, TypeReader } from '../types/type-reader.ts';
import type { Walk } from '../walk.ts';

/** The compiler cannot be asked about syntax from outside its program, only about a name in a file. */
class NamesInFile extends Names {
  private readonly walk: Walk;
  private readonly file: ts.SourceFile;

  constructor(walk: Walk, file: ts.SourceFile) {
    super(walk.checker, walk.references, walk.types.names.api);
    this.walk = walk;
    this.file = file;
  }

  override written(parts: ts.Identifier[]): Name {
    const { checker, references } = this.walk;
    const name = parts.map(({ text }) => text).join('.');
    const symbol = checker.resolveName(name, SymbolFlags.Type | SymbolFlags.Function, this.file);
    const target = symbol && references.targetOf(originOf(symbol, checker));
    return { name, ...(target && { target }) };
  }
}

const NOT_STATED: Type = { kind: 'any' };

const needsInference = (node: ts.Node): boolean =>
  ((ts.isParameterDeclaration(node) || ts.isSignatureDeclaration(node)) && !node.type) ||
  Boolean(node.forEachChild(needsInference));

export class TagTypes {
  private readonly walk: Walk;
  private readonly compiler: Compiler;
  private readonly parsed = new Map<string, ts.Node | undefined>();

  constructor(walk: Walk, compiler: Compiler) {
    this.walk = walk;
    this.compiler = compiler;
  }

  type(text: string | undefined, file: ts.SourceFile): Type | undefined {
    const node = text ? this.parse(text) : undefined;
    if (!node) return undefined;
    if (needsInference(node)) return named('Function');
    return new TypeReader(this.walk.checker, new NamesInFile(this.walk, file)).type(node);
  }

  /** The code's own call, with the types that it lacks; or, if the tags name other parameters, theirs. */
  call(comment: DocComment, file: ts.SourceFile, ofCode: Call | undefined): Call {
    const { params = [], returns } = documentation(comment);
    const tagged = params
      .filter(({ name }) => /^(\.\.\.)?[^.]+(\.\.\.)?$/.test(name))
      .map((one) => this.parameter(one, file));
    const own = ofCode?.params.map(asParameter) ?? [];
    const tagOf = ({ name }: Parameter) => tagged.find((one) => one.name === name);
    const isOfCode = ofCode && (tagged.length === 0 || own.some((one) => tagOf(one) ?? !one.rest));
    const result = stated(ofCode?.result);
    // The compiler has read the tag, or the code plainly makes an instance of a class.
    const isSure =
      (ofCode && this.walk.types.nodeOfCall(ofCode)?.type) ??
      (result?.kind === 'named' && result.target && !result.target.from);
    const changes = {
      params: isOfCode ? own.map((one) => (one.type ? one : (tagOf(one) ?? one))) : tagged,
      result:
        (isSure ? result : undefined) ?? this.type(returns?.type, file) ?? result ?? NOT_STATED,
    };
    return ofCode ? this.walk.types.variantOf(ofCode, changes) : { kind: 'function', ...changes };
  }

  private parameter(value: DocumentedValue, file: ts.SourceFile): Parameter {
    const element = this.type(value.type.replace(/^\.\.\.|=$/g, ''), file);
    const rest = value.type.startsWith('...') || value.name.includes('...');
    const type: Type | undefined = rest
      ? { kind: 'list', element: element ?? { kind: 'any' } }
      : element;
    const { optional = value.type.endsWith('='), defaultValue } = value;
    return {
      kind: 'parameter',
      name: value.name.replace('...', ''),
      ...(type && { type }),
      ...(rest ? { rest } : optional && { optional }),
      ...(defaultValue && { defaultValue }),
    };
  }

  private parse(text: string): ts.Node | undefined {
    if (!this.parsed.has(text)) {
      const source = withoutClosureTypes(`/** @type {${text}} */ var value;`);
      const statement = this.compiler.parse('/type.js', source).statements.at(-1);
      const isRead = statement && ts.isVariableStatement(statement);
      this.parsed.set(text, isRead ? statement.declarationList.declarations[0]?.type : undefined);
    }
    return this.parsed.get(text);
  }
}

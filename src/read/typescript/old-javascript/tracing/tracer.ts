// Traces a package's scripts, each once, in the order that Node would load them.

import { posix } from 'node:path';
import * as ts from 'typescript/ast';
import type { Program } from 'typescript/sync';
import { isJavaScript } from '../../../compiler/compiler.ts';
import { declarationsOf } from '../../../compiler/symbols.ts';
import { enter, traceCall } from './calls.ts';
import { addExports, declareImports } from './es-modules.ts';
import { traceExpression } from './expressions.ts';
import { traceStatements } from './statements.ts';
import { type Member, put, Scope, type Thing, thing, type Tracer } from './things.ts';

const MAX_DEPTH = 500;
/** Calls and turns of loops, for each file. Past these its statements still count, but no call does. */
const MAX_STEPS = 20_000;

export class PackageTracer implements Tracer {
  readonly things = new Map<ts.Node, Thing>();
  /** Each file's `module`. */
  readonly modules = new Map<ts.SourceFile, Thing>();
  open: ts.Node[] = [];
  private readonly program: Program;
  private names?: Set<string>;
  private global?: Thing;
  private depth = 0;
  private steps = 0;

  constructor(program: Program) {
    this.program = program;
  }

  globalAt(node: ts.Node): Thing {
    return (this.global ??= thing('other', node));
  }

  mayGoOn(): boolean {
    return this.steps++ < MAX_STEPS;
  }

  deeper<Result>(trace: () => Result): Result | undefined {
    if (this.depth >= MAX_DEPTH) return undefined;
    this.depth++;
    const result = trace();
    this.depth--;
    return result;
  }

  value(node: ts.Node, scope: Scope): Thing {
    const trace = () =>
      ts.isCallExpression(node) ? traceCall(node, scope, this) : traceExpression(node, scope, this);
    return this.deeper(trace) ?? thing('other', node);
  }

  /** Its `module.exports`, or an ES module's namespace. */
  exportsOf(file: ts.SourceFile): Member {
    return (this.modules.get(file) ?? this.load(file)).members.get('exports') as Member;
  }

  required(at: ts.Node, specifier: unknown): Thing | undefined {
    const file = typeof specifier === 'string' && this.fileNamed(at, specifier);
    return file && isJavaScript(file.fileName) ? this.exportsOf(file).value : undefined;
  }

  /** What a constructor assigns to `this`. What it calls is not followed. */
  instanceOf(construct: Thing): Thing {
    const self = thing('object', construct.node);
    this.steps = MAX_STEPS - 1;
    enter(construct, self, undefined, this);
    return self;
  }

  private fileNamed(at: ts.Node, specifier: string): ts.SourceFile | undefined {
    if (specifier.startsWith('#')) {
      const { checker } = this.program.getProject();
      return declarationsOf(checker.getSymbolAtLocation(at)).find(ts.isSourceFile);
    }
    if (!specifier.startsWith('.')) return undefined;
    const names = (this.names ??= new Set(this.program.getSourceFileNames()));
    const path = posix.join(posix.dirname(at.getSourceFile().fileName), specifier);
    const name = [path, `${path}.js`, `${path}.jsx`, posix.join(path, 'index.js')].find((one) =>
      names.has(one),
    );
    return name ? this.program.getSourceFile(name) : undefined;
  }

  private load(file: ts.SourceFile): Thing {
    const [module, exports] = [thing('object', file), thing('object', file)];
    put(module, 'exports', { value: exports, nodes: [] });
    this.modules.set(file, module);
    const isEs = ts.isExternalModule(file);
    const scope = new Scope(isEs ? thing('nothing', file) : exports);
    // A UMD wrapper then takes its CommonJS branch.
    for (const name of ['define', 'undefined']) scope.declare(name, thing('nothing', file));
    for (const [name, value] of Object.entries(isEs ? {} : { module, exports }))
      scope.declare(name, value);
    scope.declare('require', thing('function', file));
    const { open, steps } = this;
    [this.open, this.steps] = [[], 0];
    this.deeper(() => {
      declareImports(file, scope, this);
      traceStatements(file.statements, scope, this);
      if (isEs) addExports(file, exports, scope, this);
    });
    [this.open, this.steps] = [open, steps];
    return module;
  }
}

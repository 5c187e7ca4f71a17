// What a configuration in JavaScript exports, as far as its text tells. It is never run.

import { dirname, join, resolve } from 'node:path';
import type { AnyNode, CallExpression, ObjectExpression, Program } from 'acorn';
import { UserError } from '../../library/user-error.ts';
import { asRecord } from '../disk/manifest.ts';
import { displayPath, readText } from '../disk/text-file.ts';

/** Stands for a value that only running the file would give. */
export const COMPUTED = Symbol('computed');

/** The key of an object into which something computed is spread. */
const SPREAD = '...';

/** A constant may be made of itself, or of two copies of the one before. */
const MAX_STEPS = 10_000;
const MAX_DEPTH = 64;

const isText = (value: unknown) => typeof value === 'string';

class Evaluation {
  private readonly constants = new Map<string, AnyNode>();
  private readonly folder: string;
  private readonly text: string;
  private steps = 0;
  private depth = 0;

  constructor(program: Program, file: string, text: string) {
    this.folder = dirname(file);
    this.text = text;
    for (const statement of program.body)
      if (statement.type === 'VariableDeclaration')
        for (const { id, init } of statement.declarations)
          if (id.type === 'Identifier' && init) this.constants.set(id.name, init);
  }

  textOf({ start, end }: AnyNode): string {
    return this.text.slice(start, end);
  }

  valueOf(node: AnyNode | null): unknown {
    if (!node || ++this.steps > MAX_STEPS || this.depth > MAX_DEPTH) return COMPUTED;
    if (/^(__dirname|import\.meta\.dirname)$/.test(this.textOf(node))) return this.folder;
    this.depth++;
    const value = this.evaluate(node);
    this.depth--;
    return value;
  }

  private evaluate(node: AnyNode): unknown {
    switch (node.type) {
      case 'Literal':
        return node.value;
      case 'Identifier':
        return this.valueOf(this.constants.get(node.name) ?? null);
      case 'TemplateLiteral': {
        const parts = node.quasis.flatMap(({ value, tail }, i) =>
          tail ? [value.cooked] : [value.cooked, this.valueOf(node.expressions[i] ?? null)],
        );
        return parts.every(isText) ? parts.join('') : COMPUTED;
      }
      case 'ArrayExpression': {
        const items = node.elements.flatMap((item) =>
          item?.type === 'SpreadElement' ? this.valueOf(item.argument) : [this.valueOf(item)],
        );
        return items.includes(COMPUTED) ? COMPUTED : items;
      }
      case 'ObjectExpression':
        return this.objectOf(node);
      case 'CallExpression':
        return this.resultOf(node);
      default:
        return COMPUTED;
    }
  }

  private objectOf({ properties }: ObjectExpression): Record<string, unknown> {
    return Object.fromEntries(
      properties.flatMap((property): [string, unknown][] => {
        if (property.type === 'SpreadElement') {
          const spread = this.valueOf(property.argument);
          if (spread !== COMPUTED) return Object.entries(asRecord(spread));
          return [[SPREAD + this.textOf(property.argument).slice(0, 40), COMPUTED]];
        }
        const { key, computed, value } = property;
        const name = key.type === 'Identifier' && !computed ? key.name : this.valueOf(key);
        return isText(name) ? [[name, this.valueOf(value)]] : [];
      }),
    );
  }

  /** Paths that are joined, and wrappers that give back what they are given. */
  private resultOf(call: CallExpression): unknown {
    const callee = this.textOf(call.callee);
    const values = call.arguments.map((argument) => this.valueOf(argument));
    if (/^(defineConfig|Object\.freeze)$/.test(callee)) return values[0];
    if (!values.every(isText)) return COMPUTED;
    if (/^(path\.)?join$/.test(callee)) return join(...values);
    return /^(path\.)?resolve$/.test(callee) ? resolve(this.folder, ...values) : COMPUTED;
  }
}

export async function exportedValue(file: string): Promise<unknown> {
  const { parse } = await import('acorn');
  const text = readText(file);
  let program: Program;
  try {
    program = parse(text, { ecmaVersion: 'latest', sourceType: 'module' });
  } catch (error) {
    const { line = 1, column = 0 } = (error as { loc?: Record<string, number> }).loc ?? {};
    throw new UserError(
      `${displayPath(file)}:${line}:${column + 1}: not valid JavaScript. Correct it there.`,
    );
  }
  const evaluation = new Evaluation(program, file, text);
  const exported = program.body.flatMap((statement): AnyNode[] => {
    if (statement.type === 'ExportDefaultDeclaration') return [statement.declaration];
    if (statement.type !== 'ExpressionStatement') return [];
    const { expression } = statement;
    const isExport =
      expression.type === 'AssignmentExpression' &&
      evaluation.textOf(expression.left) === 'module.exports';
    return isExport ? [expression.right] : [];
  });
  return evaluation.valueOf(exported.at(-1) ?? null);
}

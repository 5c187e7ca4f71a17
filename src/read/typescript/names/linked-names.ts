// What the name in each `{@link}` means where its comment stands: through the file's imports, to the
// members of unions and bases, and to other packages.

import * as ts from 'typescript/ast';
import {
  type Program,
  type Symbol,
  SymbolFlags,
  type Type as Checked,
  TypeFlags,
} from 'typescript/sync';
import type { Comment } from '../../../library/comment.ts';
import { parseLinkTarget, stepsOf } from '../../../library/prose/link-target.ts';
import { jsdocLinksIn } from '../../../library/prose/markdown-blocks.ts';
import { type Block, commentsOf, isEntry, type Page } from '../../../library/model.ts';
import type { Target } from '../../../library/type.ts';
import { isPlatformFile } from '../../compiler/compiler.ts';
import { declarationsOf, memberName } from '../../compiler/symbols.ts';
import type { Draft } from '../entries/site.ts';
import { scopeOf } from '../types/names.ts';
import type { Walk } from '../walk.ts';
import { originOf } from './module-exports.ts';

const ANY_MEANING =
  SymbolFlags.Type | SymbolFlags.Value | SymbolFlags.Namespace | SymbolFlags.Alias;
const NO_PAGE: Target = { name: '' };

/** Each piece of its Markdown, with the file that it is from if it knows. */
function textsOf(comment: Comment): { text?: string; file?: string }[] {
  const { prose, see = [], params = [], typeParams = [], throws = [], returns } = comment;
  const listed = (comment.lists ?? []).flatMap(({ values }) => values);
  const values = [...params, ...typeParams, ...throws, ...listed, ...(returns ? [returns] : [])];
  const loose = [comment.deprecated, comment.defaultValue, ...values.map((one) => one.description)];
  return [...prose, ...see, ...(comment.otherTags ?? []), ...loose.map((text) => ({ text }))];
}

class LinkedNames {
  private readonly walk: Walk;
  private readonly modules: Map<Symbol | undefined, string>;
  private readonly entries: Set<string>;
  private readonly known = new Map<ts.Node, Map<string, Target | undefined>>();

  constructor(walk: Walk, modules: Map<Symbol | undefined, string>, entries: Set<string>) {
    this.entries = entries;
    this.walk = walk;
    this.modules = modules;
  }

  targetOf(written: string, scope: ts.Node): Target | undefined {
    const inScope = this.known.get(scope) ?? new Map<string, Target | undefined>();
    this.known.set(scope, inScope);
    if (!inScope.has(written)) inScope.set(written, this.find(written, scope));
    return inScope.get(written);
  }

  /** A member of the class or interface in which the comment stands, or on which it does. */
  sibling(written: string, node: ts.Node | undefined): Target | undefined {
    const isOwner = (outer: ts.Node) =>
      ts.isClassDeclaration(outer) || ts.isInterfaceDeclaration(outer);
    const container = ts.findAncestor(node, isOwner);
    const owner = container && this.walk.checker.getSymbolOfNode(container);
    const key = parseLinkTarget(written).name.replace(/^[#.]/, '');
    const member = owner && this.memberOf(owner, key, true)?.member;
    return member && (this.documented(member) ?? NO_PAGE);
  }

  private find(written: string, scope: ts.Node): Target | undefined {
    const { checker, references, types } = this.walk;
    const { source, name, isGlobal } = parseLinkTarget(written);
    const [first = '', ...steps] = stepsOf(name);
    if (source || !/^[\p{L}_$][\p{L}\p{N}_$]*$/u.test(first)) return undefined;
    const found = checker.resolveName(first, ANY_MEANING, isGlobal ? undefined : scope);
    let symbol = found && originOf(found, checker);
    const path = symbol?.declarations[0]?.path;
    if (!symbol || !path)
      return types.names.absent.targetOf(
        found,
        steps.map((step) => step.slice(1)),
      );
    // The browser has a global `name`, `status` and `event`, which no comment means.
    const isStray = symbol.flags & SymbolFlags.Variable && /^\p{Ll}/u.test(name) && !steps[0];
    if (isStray && isPlatformFile(path) && !isGlobal) return undefined;

    let target = this.documented(symbol) ?? references.targetOf(symbol);
    for (const step of steps) {
      const key = step.slice(1);
      if (key === 'constructor' && symbol.flags & (SymbolFlags.Class | SymbolFlags.Variable))
        return target?.from || !target?.name ? target : { name: `${target.name}#constructor` };
      const next = this.memberOf(symbol, key, step.startsWith('#'));
      // The compiler does not see the members of older JavaScript's classes.
      const rest = steps.slice(steps.indexOf(step)).join('').slice(1);
      const traced = next
        ? undefined
        : [step[0], '#', '.']
            .map((joint) => `${target?.name}${joint}${rest}`)
            .find((one) => this.entries.has(one));
      if (traced) return { name: traced };
      if (!next && this.isUnknown(symbol)) break;
      if (!next) return undefined;
      const { member, isOfInstances } = next;
      const outer =
        symbol.flags & SymbolFlags.ValueModule &&
        !(symbol.flags & SymbolFlags.Class) &&
        symbol.name.startsWith('"');
      const owner = (isOfInstances && member.getParent()?.name) || symbol.name;
      const foreign = references.targetOf(member)?.from;
      const label = outer ? key : `${owner}${isOfInstances ? '#' : '.'}${key}`;
      // A member with no entry is shown in its owner's.
      target = this.documented(member) ?? (foreign ? { name: label, from: foreign } : target);
      symbol = member;
    }
    return target?.name ? target : NO_PAGE;
  }

  private documented(symbol: Symbol): Target | undefined {
    const name = this.walk.references.entryOf(symbol)?.name ?? this.modules.get(symbol);
    return name ? { name } : undefined;
  }

  /** As a type is that is made from an absent package's: it may have any member. */
  private isUnknown(symbol: Symbol): boolean {
    const { checker, types } = this.walk;
    const isType = symbol.flags & SymbolFlags.Type;
    const { flags } = isType ? types.declaredType(symbol) : checker.getTypeOfSymbol(symbol);
    return Boolean(flags & TypeFlags.Any);
  }

  private memberOf(owner: Symbol, key: string, prefersInstances: boolean) {
    const { checker, types } = this.walk;
    const isIt = (symbol: Symbol) =>
      [key, key.slice(1, -1)].includes(symbol.name) || memberName(symbol) === key;
    const within = (type: Checked | undefined): Symbol | undefined =>
      type?.isUnionType()
        ? type.getTypes().map(within).find(Boolean)
        : type?.getProperties().find(isIt);
    const ofInstances = () =>
      owner.flags & SymbolFlags.Type ? within(types.declaredType(owner)) : undefined;
    const ofValue = () =>
      (owner.flags & SymbolFlags.Namespace
        ? checker.getExportsOfModule(owner).find(isIt)
        : undefined) ??
      (owner.flags & SymbolFlags.Value ? within(checker.getTypeOfSymbol(owner)) : undefined);
    for (const ask of prefersInstances ? [ofInstances, ofValue] : [ofValue, ofInstances]) {
      const member = ask();
      if (member) return { member: originOf(member, checker), isOfInstances: ask === ofInstances };
    }
    return undefined;
  }
}

/** Once every entry has its last name and its last comment. */
export function resolveLinks(
  pages: Page[],
  drafts: Draft[],
  modules: { name: string; symbol?: Symbol }[],
  tracedNames: string[],
  program: Program,
  walk: Walk,
): void {
  const names = new LinkedNames(
    walk,
    new Map(modules.map(({ symbol, name }) => [symbol, name])),
    new Set([...drafts.map(({ entry }) => entry.name), ...tracedNames]),
  );
  const symbols = new Map<Block, Symbol | undefined>(drafts.map((one) => [one.entry, one.symbol]));
  for (const block of pages.flatMap(({ blocks }) => blocks)) {
    const home = isEntry(block) ? block.location.file : undefined;
    for (const { text = '', file = home, ...place } of commentsOf(block).flatMap(textsOf)) {
      // sigdoc's own sentences have no columns, and name entries.
      const isOurs = 'columns' in place && !(place.columns as number[]).length;
      if (!file || isOurs || !text.includes('{@link')) continue;
      const node = declarationsOf(symbols.get(block)).find(
        (one) => one.getSourceFile().fileName === file,
      );
      const inner = node && ts.isModuleDeclaration(node) ? node.body : undefined;
      const scope = node ? scopeOf(inner ?? node) : program.getSourceFile(file);
      for (const { target: written } of scope ? jsdocLinksIn(text) : []) {
        const isNew = !block.links?.some((link) => link.written === written);
        const target =
          scope && isNew && (names.targetOf(written, scope) ?? names.sibling(written, node));
        if (target) (block.links ??= []).push({ written, target });
      }
    }
  }
}

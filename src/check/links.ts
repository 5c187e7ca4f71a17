import { jsdocLinkAt, jsdocLinksIn, placedBlocks } from '../library/prose/markdown-blocks.ts';
import { callOf, commentsOf, type Entry, isEntry, type Problem } from '../library/model.ts';
import type { RoutedPage } from '../library/addresses/routes.ts';
import { locationAt, type SourceText } from '../library/source-text.ts';
import { parametersOf } from '../library/type.ts';
import { addressOf, localFile } from '../render/links/local-file.ts';
import { linkDefinitionsOf } from '../render/prose/link-definitions.ts';
import type { Links } from '../render/links/links.ts';
import { isFileAddress, isWebAddress } from '../render/prose/jsdoc-links.ts';

// Not after a word or a bracket, where it is more likely `xs[0][1]`.
const REFERENCE = /(?<![\w\]\\])\[([^[\]]+)\]\[([^[\]]*)\]/dg;
const FRAGMENT = /(?:\]\(|^ {0,3}\[.+\]:\s*|href=["'])#((?:[^\s()"']|\([^\s()]*\))+)/dgm;
const RELATIVE =
  /(?:\]\(<?|^ {0,3}\[[^^\n].*\]:[ \t]*)(\.\.?\/[^\s()<>]+|[\w/-]+\.[a-z]{1,4}(?=[#\s)>]|$))/dgm;

/** The text with its code blanked out, every offset unchanged. */
function withoutCode(source: SourceText): string {
  const blank = (code: string) => code.replace(/./g, 'x');
  let [text, done] = ['', 0];
  for (const { token, start, end } of placedBlocks(source)) {
    if (token.type !== 'code') continue;
    text += source.text.slice(done, start) + blank(source.text.slice(start, end));
    done = end;
  }
  text += source.text.slice(done);
  return text.replace(/(?<!`)(`+)(?!`)[^]{1,4000}?(?<!`)\1(?!`)/g, blank);
}

const parameterNames = ({ declarations = [] }: Entry) =>
  declarations
    .flatMap((one) => [
      ...parametersOf(one.type?.kind === 'function' ? one.type : undefined),
      ...((callOf(one) ?? one).typeParameters ?? []),
    ])
    .map(({ name }) => name);

/** Asks the disk about a file that a link in `from` names. */
export type IsMissing = (file: string, from: string, root: string) => boolean;

export function checkLinks(page: RoutedPage, links: Links, isMissing?: IsMissing): Problem[] {
  const definitions = linkDefinitionsOf(page.page);
  const problems: Problem[] = [];

  function check(source: SourceText, from: string, isSeeTag: boolean, own: string[]): void {
    const text = withoutCode(source);
    const warn = (offset: number, message: string) =>
      problems.push({ ...locationAt(source, offset), severity: 'warning', message });
    const group = (found: RegExpExecArray, n: number) =>
      source.text.slice(...(found.indices?.[n] ?? [0, 0]));

    for (const found of text.matchAll(REFERENCE)) {
      const label = (group(found, 2) || group(found, 1)).trim().replace(/\s+/g, ' ');
      if (definitions[label.toLowerCase()] || label.startsWith('^')) continue;
      warn(
        found.index,
        `The link reference [${label}] is not defined. Add a line “[${label}]: URL”.`,
      );
    }
    for (const found of text.matchAll(FRAGMENT)) {
      const fragment = group(found, 1);
      if (links.href(page, `#${fragment}`, source.file) !== null) continue;
      const hash = (found.indices?.[1]?.[0] ?? 1) - 1;
      warn(
        hash,
        `The link to #${fragment} leads nowhere. Name an entry or a heading of this page.`,
      );
    }
    const checkFile = (offset: number, address: string) => {
      const file = localFile(page.library, source.file, addressOf(address));
      if (!file || !isMissing?.(file, source.file, page.library.root)) return;
      warn(
        offset,
        `The link to ${address} leads to no file. Give its path from this file, or a URL.`,
      );
    };
    for (const found of text.matchAll(RELATIVE))
      checkFile(found.indices?.[1]?.[0] ?? 0, group(found, 1));
    for (const { index, raw } of jsdocLinksIn(text)) {
      const target = jsdocLinkAt(source.text.slice(index, index + raw.length))?.target;
      if (!target || isWebAddress(target) || own.includes(target.replace(/[.#[(].*/, ''))) continue;
      const start = index + raw.indexOf('{@link');
      if (isFileAddress(target)) checkFile(start, target);
      else if (!links.inComments.find(page, target, from))
        warn(
          start,
          `${isSeeTag ? '@see' : '{@link}'} “${target}” leads nowhere. Name a documented entry, or give a URL.`,
        );
    }
  }

  const around = new Map<string | undefined, string[]>();
  for (const block of page.page.blocks) {
    const from = isEntry(block) ? block.name : '';
    // Editors follow a link to a parameter, which has no page of its own.
    const own = isEntry(block)
      ? [...parameterNames(block), ...(around.get(block.owner) ?? [])]
      : [];
    around.set(from, own);
    for (const { prose, see = [] } of commentsOf(block)) {
      for (const source of prose) check(source, from, false, own);
      for (const source of see) check(source, from, true, own);
    }
  }
  return problems;
}

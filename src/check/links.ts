import { placedBlocks } from '../library/markdown-blocks.ts';
import { callOf, commentsOf, isEntry, type Problem } from '../library/model.ts';
import type { RoutedPage } from '../library/routes.ts';
import { locationAt, type SourceText } from '../library/source-text.ts';
import { parametersOf } from '../library/type.ts';
import { linkDefinitionsOf } from '../render/prose/link-definitions.ts';
import type { Links } from '../render/links/links.ts';
import { isWebAddress } from '../render/prose/jsdoc-links.ts';

// Not after a word or a bracket, where it is more likely `xs[0][1]`.
const REFERENCE = /(?<![\w\]\\])\[([^[\]]+)\]\[([^[\]]*)\]/dg;
const FRAGMENT = /(?:\]\(|^ {0,3}\[.+\]:\s*|href=["'])#((?:[^\s()"']|\([^\s()]*\))+)/dgm;
const JSDOC_LINK = /\{@link\w*\s+([^\s|}]+)/dg;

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

export function checkLinks(page: RoutedPage, links: Links): Problem[] {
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
    for (const found of text.matchAll(JSDOC_LINK)) {
      const target = group(found, 1);
      if (own.includes(target.replace(/[.#].*/, ''))) continue;
      if (isWebAddress(target) || links.reference(page, target, from) !== null) continue;
      warn(
        found.index,
        `${isSeeTag ? '@see' : '{@link}'} “${target}” leads nowhere. Name a documented entry, or give a URL.`,
      );
    }
  }

  for (const block of page.page.blocks) {
    const from = isEntry(block) ? block.name : '';
    // Editors follow a link to a parameter, which has no page of its own.
    const own = (isEntry(block) ? (block.declarations ?? []) : [])
      .flatMap((one) => [
        ...parametersOf(callOf(one)),
        ...((callOf(one) ?? one).typeParameters ?? []),
      ])
      .map(({ name }) => name);
    for (const { prose, see = [] } of commentsOf(block)) {
      for (const source of prose) check(source, from, false, own);
      for (const source of see) check(source, from, true, own);
    }
  }
  return problems;
}

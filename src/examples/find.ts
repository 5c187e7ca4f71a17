import type { Tokens } from 'marked';
import { known, placedBlocks } from '../library/prose/markdown-blocks.ts';
import { type Block, isEntry, type Library, proseOf } from '../library/model.ts';
import { locationAt, type SourceText } from '../library/source-text.ts';
import { asJavaScript } from './code/as-javascript.ts';
import { calls } from './code/names.ts';
import { parseProgram } from './code/statements.ts';
import { isSketch, statesAResult } from './code/steps.ts';
import { isTranscript } from './transcript.ts';

export interface Example {
  token: Tokens.Code;
  file: string;
  /** Of its first line of code. */
  line: number;
}

/** Only fenced JavaScript counts: elsewhere `>` is a quotation, or a shell's prompt. */
const isScript = ({ lang = '', codeBlockStyle }: Tokens.Code) =>
  codeBlockStyle !== 'indented' && /^(js|javascript|mjs|cjs|ts|typescript|node)?(\s|$)/i.test(lang);

export const isExample = (token: Tokens.Code): boolean =>
  isScript(token) && statesAResult(token.text);

const hasValue = ({ type }: { type: string }) =>
  type === 'ExpressionStatement' || type === 'VariableDeclaration';

/** A reader can edit and run any whole program that does something, with or without a result. */
export function isRunnable(token: Tokens.Code): boolean {
  const { text, lang } = token;
  if (!isScript(token) || isSketch(text)) return false;
  if (isTranscript(text)) return true;
  const hasResult = statesAResult(text);
  if (!hasResult && !lang && !/^import |\brequire ?\(/m.test(text)) return false;
  try {
    const program = parseProgram(asJavaScript(text));
    return calls(program) || (hasResult && program.body.some(hasValue));
  } catch {
    return false;
  }
}

function scriptsInProse(prose: SourceText): Example[] {
  if (!/```|~~~/.test(prose.text)) return [];
  return placedBlocks(prose).flatMap(({ token, start }) => {
    const nested =
      token.type === 'list' ? token.items.flatMap((item) => known(item.tokens)) : [token];
    let from = start;
    return nested.flatMap((inner) => {
      if (inner.type !== 'code' || !isScript(inner)) return [];
      from = prose.text.indexOf(inner.text.trimStart().split('\n')[0] ?? '', from);
      const blankLines = (/^\s*/.exec(inner.text)?.[0] ?? '').split('\n').length - 1;
      return [{ token: inner, file: prose.file, line: locationAt(prose, from).line - blankLines }];
    });
  });
}

/** The examples of one entry or section, and the code that leads up to them. They share variables. */
export interface ExampleGroup {
  /** Empty for a section. */
  entry: string;
  examples: Example[];
}

function groupOf(block: Block): ExampleGroup {
  const scripts = proseOf(block).flatMap(scriptsInProse);
  return {
    entry: isEntry(block) ? block.name : '',
    examples: scripts.slice(0, scripts.findLastIndex(({ token }) => isExample(token)) + 1),
  };
}

const blocksOf = ({ pages }: Library) => pages.flatMap(({ blocks }) => blocks);

export const exampleGroups = (library: Library): ExampleGroup[] =>
  blocksOf(library)
    .map(groupOf)
    .filter(({ examples }) => examples.length > 0);

/** Whether the site should bundle the library. */
export const hasLiveExamples = (library: Library): boolean =>
  library.scope !== false &&
  blocksOf(library).some((block) =>
    proseOf(block)
      .flatMap(scriptsInProse)
      .some(({ token }) => isRunnable(token)),
  );

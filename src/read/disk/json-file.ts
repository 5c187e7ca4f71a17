import {
  createScanner,
  getNodeValue,
  type Node,
  type ParseError,
  parseTree,
  printParseErrorCode,
} from 'jsonc-parser';
import { locationAt } from '../../library/source-text.ts';
import { UserError } from '../../library/user-error.ts';
import { isFile } from './disk.ts';
import { displayPlace, readText } from './text-file.ts';

export interface JsonFile {
  tree: Node;
  /** `file:line:column` of an offset. */
  placeOf: (offset: number) => string;
}

const MAX_DEPTH = 64;

/** The parser recurses, so it must not see a text that would overflow its stack. */
function offsetTooDeep(text: string): number | undefined {
  const scanner = createScanner(text, true);
  for (let depth = 0; scanner.getPosition() < text.length;) {
    scanner.scan();
    const first = text.charAt(scanner.getTokenOffset());
    if (first === '[' || first === '{') depth++;
    if (first === ']' || first === '}') depth = Math.max(0, depth - 1);
    if (depth > MAX_DEPTH) return scanner.getTokenOffset();
  }
  return undefined;
}

/** Comments and trailing commas are allowed. */
export function readJsonFile(file: string): JsonFile {
  const text = readText(file);
  const source = { text, file, line: 1, columns: [] };
  const placeOf = (offset: number) => displayPlace(locationAt(source, offset));
  const tooDeep = offsetTooDeep(text);
  if (tooDeep !== undefined)
    throw new UserError(
      `${placeOf(tooDeep)}: nested deeper than the limit of ${MAX_DEPTH}. Flatten it.`,
    );
  const errors: ParseError[] = [];
  const tree = parseTree(text, errors, { allowTrailingComma: true });
  const [error] = errors;
  if (tree && !error) return { tree, placeOf };
  const code = error ? printParseErrorCode(error.error) : 'ValueExpected';
  const reason = code.replace(/\B[A-Z]/g, ' $&').toLowerCase();
  throw new UserError(
    `${placeOf(error?.offset ?? 0)}: not valid JSON (${reason}). Correct it there.`,
  );
}

/** Undefined if there is no such file. */
export const readJsonValue = (file: string): unknown =>
  isFile(file) ? getNodeValue(readJsonFile(file).tree) : undefined;

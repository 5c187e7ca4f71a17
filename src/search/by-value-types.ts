// A query of values, answered by their types. Calling the functions is the job of src/examples.

import { asTypeScript } from '../signature/as-typescript.ts';
import { tryParseSignature } from '../signature/parse.ts';
import { SignatureError } from '../signature/token-stream.ts';
import type { Inquiry } from './answer.ts';
import { byNameOrType } from './by-name-or-type.ts';
import { typeOfCases } from './query/value-types.ts';
import { readCases, ValueError } from './query/values.ts';
import type { Index } from './index/load-index.ts';
import { readQuery } from './query/query.ts';

export const BY_TYPES = 'No function was called: the values’ types answer.';

export function byValueTypes(index: Index, text: string): Inquiry {
  const cases = readCases(text);
  if (cases instanceof ValueError) {
    const place = cases.offset < text.length ? `“${text.slice(cases.offset)}”` : 'the end';
    const error = `Not read as an example: ${cases.message}, at ${place}.`;
    return byNameOrType(index, { ...readQuery('', index.knowledge), refusal: error });
  }
  const type = typeOfCases(cases);
  const tree = index.isTypeScript && tryParseSignature(type);
  const asked = tree && !(tree instanceof SignatureError) ? asTypeScript(tree.type) : type;
  const typed = byNameOrType(index, readQuery(asked, index.knowledge));
  const reading = { ...typed.commentary.reading, kind: 'example' } as const;
  return { ...typed, commentary: { reading, notes: [BY_TYPES] }, needsAdvice: undefined };
}

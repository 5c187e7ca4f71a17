// Normal trees as text: `Ord:0;Array(0);Maybe(0)`. Equal trees have equal text, so it serves both
// as a key and as the index's storage format.

import { interned, NO_CONSTRAINTS, type Scheme, type Term, term, withArgs } from './term.ts';

export function encodeTerm({ head, args }: Term): string {
  return args.length === 0 ? String(head) : `${head}(${args.map(encodeTerm).join(',')})`;
}

export function encodeScheme({ constraints, params, result }: Scheme): string {
  const context = constraints.map((c) => `${c.className}:${encodeTerm(c.subject)}`).join('+');
  return [context, ...params.map(encodeTerm), encodeTerm(result)].join(';');
}

/** Decodes many schemes, sharing their common parts at any depth: matching is bound by memory. */
export class SchemeDecoder {
  readonly #parts = new Map<string, Term>();

  scheme(text: string): Scheme {
    const pieces = text.split(';');
    if (pieces.length < 2) throw new Error('The search index is damaged. Build it again.');
    const params = pieces.slice(1, -1).map((part) => this.part(part));
    const result = this.part(pieces.at(-1) ?? '');
    if (!pieces[0]) return { constraints: NO_CONSTRAINTS, params, result };
    const constraints = pieces[0].split('+').map((constraint) => {
      const [className = '', subject = ''] = constraint.split(':');
      return { className, subject: this.part(subject) };
    });
    return { constraints, params, result };
  }

  part(text: string): Term {
    let part = this.#parts.get(text);
    if (!part) this.#parts.set(text, (part = this.#decode(text)));
    return part;
  }

  #decode(text: string): Term {
    const open = text.indexOf('(');
    if (open < 0) return term(/^\d/.test(text) ? Number(text) : interned(text));
    const args: string[] = [];
    for (let at = open + 1, from = at, depth = 0; at < text.length; at++) {
      const mark = text[at];
      if (mark === '(') depth++;
      else if (mark === ')' ? depth-- === 0 : mark === ',' && depth === 0) {
        args.push(text.slice(from, at));
        from = at + 1;
      }
    }
    return withArgs(
      this.part(text.slice(0, open)),
      args.map((arg) => this.part(arg)),
    );
  }
}

import type { Entry, Line, Problem } from '../library/model.ts';
import { locationAt, type SourceText } from '../library/source-text.ts';
import { parseAlias } from '../signature/aliases.ts';
import { splitDeclaration } from '../signature/declaration.ts';
import { tryParseSignature } from '../signature/parse.ts';
import { nodesOf } from '../library/type-walk.ts';
import type { Signature, Type } from '../library/type.ts';
import { SignatureError } from '../signature/token-stream.ts';

export interface SignatureReport {
  signatures: number;
  parsed: number;
  problems: Problem[];
}

const variablesIn = (type: Type) =>
  nodesOf(type).flatMap((node) => (node.kind === 'variable' ? [node.name] : []));

function strayConstraints({ constraints, type }: Signature): { offset: number; message: string }[] {
  const present = new Set(variablesIn(type));
  return constraints.flatMap(({ className, args, span }) =>
    args
      .slice(-1)
      .flatMap(variablesIn)
      .filter((name) => !present.has(name))
      .map((name) => ({
        offset: span?.start ?? 0,
        message: `“${className}” constrains “${name}”, which the type lacks. Rename the variable, or drop the constraint.`,
      })),
  );
}

export function checkSignatures(entries: Entry[]): SignatureReport {
  const report: SignatureReport = { signatures: 0, parsed: 0, problems: [] };
  const note = (
    source: SourceText,
    offset: number,
    severity: Problem['severity'],
    message: string,
  ) => report.problems.push({ ...locationAt(source, offset), severity, message });

  for (const { name, signatures, relatedSignatures = [], aliases = [] } of entries) {
    const lines: Line<Signature>[] = [...signatures, ...relatedSignatures];
    for (const source of lines) {
      const start = signatures.includes(source) ? 0 : (splitDeclaration(source.text)?.offset ?? 0);
      // What is read again is an author's line, for its fault and for columns in the file.
      const isSound = source.tree && strayConstraints(source.tree).length === 0;
      const parsed = (isSound && source.tree) || tryParseSignature(source.text.slice(start));
      report.signatures++;
      if (parsed instanceof SignatureError) {
        const fix = parsed.overLimit ? 'Shorten it with an alias' : 'Correct it';
        const message = `The signature of “${name}” cannot be read: ${parsed.message}. ${fix}; until then it is found by name only.`;
        note(source, start + parsed.offset, 'error', message);
        continue;
      }
      report.parsed++;
      for (const { offset, message } of strayConstraints(parsed))
        note(source, start + offset, 'warning', message);
    }
    for (const source of aliases) {
      const alias = source.tree ?? parseAlias(source.text);
      if (alias instanceof SignatureError) {
        note(
          source,
          alias.offset,
          'warning',
          `This alias cannot be read: ${alias.message}. Correct it.`,
        );
      }
    }
  }
  return report;
}

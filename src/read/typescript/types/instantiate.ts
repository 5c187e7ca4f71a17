// A second reading for functions over "any array" or "any object". In
//
//   first<T extends readonly unknown[]>(data: T): First<T>
//
// the result is a conditional type and has no reading. But the compiler can work out
// `first<X[]>`, and that reads as `Array t -> t | Undefined`.

import { join } from 'node:path';
import * as ts from 'typescript/ast';
import { type Checker, type Signature, type Type as Checked, TypeFlags } from 'typescript/sync';
import type { Type, TypeParameter } from '../../../library/type.ts';
import { Scope } from '../../../signature/reading/definitions.ts';
import { unknownsIn } from '../../../signature/reading/overloads.ts';
import { Reading } from '../../../signature/reading/reading.ts';
import type { Programs } from '../../compiler/program.ts';
import type { Walk } from '../walk.ts';
import { plainest, specifierOf } from './plainest.ts';
import { STAND_IN } from './resolved.ts';

export interface Overload {
  node?: ts.SignatureDeclaration;
  typeParameters?: TypeParameter[];
  reading: Type;
  /** How many of its parts are unknown, or wider than they need be. */
  gaps: number;
}

export interface Unread {
  overload: Overload;
  file: string;
  /** The way to the function from its module. */
  path: string[];
}

function resultOf(signature: Signature): Checked {
  const result = signature.getReturnType();
  const [call] =
    result.isObjectType() && !result.getAliasSymbol() ? result.getCallSignatures() : [];
  return call?.parameters.length === 1 ? call.getReturnType() : result;
}

const nameOf = (type: Checked) =>
  type.getAliasSymbol() ?? (type.isTypeReference() ? type.getSymbol() : undefined);

/** An array of unknown length may take a branch that no real array takes: the result must hold for a pair too. */
function holds(signature: Signature, onPairs: Signature | undefined, checker: Checker): boolean {
  const result = resultOf(signature);
  // `never` here means that the plainest type was the wrong guess.
  if (result.flags & TypeFlags.Never) return false;
  const other = onPairs && resultOf(onPairs);
  if (!other || checker.isTypeAssignableTo(other, result)) return true;
  const isAlike = nameOf(other) && nameOf(other) === nameOf(result);
  return isAlike || (checker.isArrayLikeType(other) && checker.isArrayLikeType(result));
}

/** Replaces the readings that an instantiation improves. */
export function improveReadings(
  unread: Unread[],
  root: string,
  programs: Programs,
  walk: Walk,
): void {
  const probes = unread.flatMap((item) => {
    const { typeParameters = [] } = item.overload;
    const scope = Scope.EMPTY.opening(typeParameters);
    const args = typeParameters.map((parameter) => plainest({ parameter, scope }, walk));
    return args.some((arg) => !arg.startsWith(STAND_IN) || arg.endsWith('[]'))
      ? [{ ...item, args: args.join(', ') }]
      : [];
  });
  if (probes.length === 0) return;

  const files = [...new Set(probes.map(({ file }) => file))];
  const standIns = new Set(probes.flatMap(({ args }) => args.match(/Variable\$[^\s,[>]+/g) ?? []));
  const name = join(root, 'sigdoc-instantiations.ts');
  const lines = [
    ...files.map((file, i) => `import * as m${i} from ${specifierOf(file)};`),
    ...[...standIns].map((standIn) => `interface ${standIn} { ${standIn}: 1 }`),
    ...probes.map(({ file, path, args }, i) => {
      const access = path.map((key) => `[${JSON.stringify(key)}]`).join('');
      const applied = (types: string) => `m${files.indexOf(file)}${access}<${types}>`;
      const pairs = args.replace(/([\w$]+)\[\]/g, '[$1, $1]');
      return `const probe${i} = ${applied(args)}${pairs === args ? '' : `, pair${i} = ${applied(pairs)}`};`;
    }),
  ];
  const program = programs.create([name], new Map([[name, lines.join('\n')]]));
  const { checker } = program.getProject();
  const statements = program.getSourceFile(name)?.statements.filter(ts.isVariableStatement) ?? [];
  for (const [i, { overload, args }] of probes.entries()) {
    const [own, pair] = statements[i]?.declarationList.declarations ?? [];
    const signatureOf = (variable?: ts.VariableDeclaration) =>
      variable &&
      checker
        .getTypeAtLocation(variable.name)
        .getCallSignatures()
        .find(({ declaration }) => declaration?.resolve() === overload.node);
    const signature = signatureOf(own);
    if (!signature) continue;
    const type = walk.types.resolved(checker, true).call(signature);
    const reading = new Reading(walk.unfolding).call({ type, scope: Scope.EMPTY });
    if (unknownsIn(reading) >= overload.gaps || !holds(signature, signatureOf(pair), checker))
      continue;
    // What `flatten<T, 1>` gives for a `T` that is no array says nothing of one that is.
    const isGuess = /^Variable\$[^[<]*, number$/.test(args) && reading.kind === 'function';
    overload.reading = isGuess
      ? { ...reading, result: { ...reading.result, doubt: 'different' } }
      : reading;
  }
}

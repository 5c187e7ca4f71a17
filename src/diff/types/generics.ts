// What callers of a TypeScript function rely on in its type parameters. They may write the
// arguments, so the order counts; and where they do not, so does how each is inferred.

import type { Fits } from './shapes.ts';
import { argumentsFor, isNamed, nodesOf, substitute, type Type, type TypeOf } from './type.ts';
import { UNKNOWN, use, type Variable } from './type.ts';

const mentions = (type: Type, variable: Variable) =>
  nodesOf(type).some((node) => node.kind === 'variable' && node.variable === variable);

const parametersOf = ({ body }: TypeOf<'generic'>) => (body.kind === 'function' ? body.slots : []);

const isAlwaysInferred = (call: TypeOf<'generic'>, variable: Variable) =>
  parametersOf(call).some(({ type, optional }) => !optional && mentions(type, variable));

/** Whether an argument that had a say in the variable has lost it. */
function losesInference(now: TypeOf<'generic'>, was: TypeOf<'generic'>, i: number): boolean {
  const [fresh, old] = [now.variables[i], was.variables[i]];
  const isBlocked = (type: Type, variable: Variable) =>
    nodesOf(type).some((node) => isNamed(node, 'NoInfer') && mentions(node, variable));
  return parametersOf(now).some(({ type }, position) => {
    const before = parametersOf(was)[position]?.type;
    if (!fresh || !old || !before) return false;
    return isBlocked(type, fresh) && mentions(before, old) && !isBlocked(before, old);
  });
}

/** Whether `now` takes each list of type arguments that `was` took, and then fits it. */
export function fitsInPlaces(now: TypeOf<'generic'>, was: TypeOf<'generic'>, fits: Fits): boolean {
  if (now.variables.length < was.variables.length) return false;
  const values = argumentsFor(now.variables, was.variables.map(use));
  const keepsEach = now.variables.every((variable, i) => {
    const old = was.variables[i];
    if (!old) return variable.fallback !== undefined;
    if ((old.isConst && !variable.isConst) || (old.fallback && !variable.fallback)) return false;
    const { bound = UNKNOWN, fallback } = variable;
    const keepsDefault = () =>
      !old.fallback ||
      !fallback ||
      isAlwaysInferred(was, old) ||
      !mentions(was.body, old) ||
      fits(substitute(fallback, values), old.fallback, 'library');
    return (
      !losesInference(now, was, i) &&
      fits(old.bound ?? UNKNOWN, substitute(bound, values), 'user') &&
      keepsDefault()
    );
  });
  if (!keepsEach) return false;
  if (fits(substitute(now.body, values), was.body, 'library')) return true;
  // A new one whose default is worked out from others is there to be inferred.
  const inferred = now.variables
    .slice(was.variables.length)
    .filter(({ fallback = UNKNOWN }) => nodesOf(fallback).some(({ kind }) => kind === 'variable'));
  const open = substitute({ kind: 'generic', variables: inferred, body: now.body }, values);
  return inferred.length > 0 && fits(open, was.body, 'library');
}

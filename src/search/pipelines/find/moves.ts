// The library's calls that could serve one query, found by the type of the value in hand.

import {
  argOf,
  isBareVariable,
  isVariable,
  mentions,
  type Term,
  UNION,
} from '../../../signature/term.ts';
import { type Call, type Catalog, isInstance, isPiped } from '../catalog/catalog.ts';
import {
  familyOf,
  inputsOf,
  isFunction,
  membersOf,
  outputOf,
  partsOf,
  variablesOf,
} from '../catalog/exact-types.ts';
import type { Context } from './context.ts';
import { COST } from './costs.ts';
import type { Fit } from './fit.ts';
import type { Task } from './task.ts';

export interface Move {
  call: Call;
  /** The parameters that the value or the reader's arguments fill, and those that instances do. */
  open: number[];
  instances: number[];
  /** The parameter that the value goes into. */
  position: number;
  /** A callback that a step on the value's contents may be passed for. */
  lifting?: { position: number; callback: Term; isTest: boolean };
  /** What the function and its overload cost, whatever they are given. */
  cost: number;
}

/**
 * A call can lift a step if it needs only a container and a callback on its contents, and is shaped
 * like `map`, `chain` or `traverse`, or takes a test as `filter` does.
 */
function liftingOf({ params, result, data }: Call, open: number[]): Move['lifting'] {
  const [position = -1, ...others] = open.filter((i) => i !== data);
  const [container, callback] = [params[data], params[position]];
  if (!container || !callback || others.length > 0 || !isFunction(callback)) return undefined;
  const element = argOf(callback, 0);
  const isOnContents =
    isBareVariable(element) && container.args.some((t) => t.head === element.head);
  if (!isOnContents || inputsOf(callback).slice(1).some(isBareVariable)) return undefined;
  if (outputOf(callback).head === 'Boolean') return { position, callback, isTest: true };
  const family = container.head === 'Iterable' ? 'Array' : familyOf(container);
  const isNew = ({ head }: Term) => !mentions(container, head) && mentions(result, head);
  const replacesContents =
    !mentions(result, element.head) &&
    variablesOf(outputOf(callback)).some(isNew) &&
    partsOf(result).some((t) => t.head === container.head || familyOf(t) === family);
  return replacesContents ? { position, callback, isTest: false } : undefined;
}

function costOf(
  call: Call,
  position: number,
  task: Task,
  { style, readonlyTwins }: Catalog,
): number {
  const { callee, groups, needsLambda, isMethod, data } = call;
  const isDataLast = groups.at(-1) === 1 && (groups.length > 1 || !needsLambda);
  const isTacit = style.isDataLast && position === data;
  const isAgainst = !isMethod && (isTacit ? !isDataLast : groups.length > 1);
  const isOtherTwin = task.isReadonly
    ? readonlyTwins.has(callee.name)
    : callee.name.includes('Readonly');
  return (
    COST.rarity * callee.rarity +
    (callee.isStray ? COST.misplaced : 0) +
    (position === data ? 0 : COST.oddParameter) +
    (isAgainst ? COST.unusual : 0) +
    (isOtherTwin ? COST.unusual : 0)
  );
}

/** Without a pipe, `take(n)(xs)` may have settled on `unknown` before TypeScript comes to `xs`. */
function isInferable(call: Call, { style }: Catalog): boolean {
  const { params, groups } = call;
  if (!style.isTypeScript || groups.length === 1 || isPiped(call, style)) return true;
  const earlier = params.slice(0, params.length - (groups.at(-1) ?? 0));
  return params.flatMap(variablesOf).every(({ head }) => earlier.some((t) => mentions(t, head)));
}

/** Returns the look-up. */
export function movesFor(task: Task, catalog: Catalog, fit: Fit, context: Context) {
  const needsInstance = (param: Term) =>
    isInstance(param, catalog.knowledge) && !task.arguments.some((t) => t.head === param.head);
  const reachable = catalog.instances.filter(({ type }) => type.args.every(context.mayPassThrough));
  const atHand = new Set(reachable.map(({ type }) => type.head));
  const isSupplied = (param: Term) => atHand.has(param.head) || !needsInstance(param);

  const moves = catalog.calls
    .filter(({ params, result }) => params.every(isSupplied) && context.mayPassThrough(result))
    .filter((call) => isInferable(call, catalog))
    .flatMap((call) => {
      const instances = call.params.flatMap((param, i) => (needsInstance(param) ? [i] : []));
      const open = [...call.params.keys()].filter((i) => !instances.includes(i));
      return open.map((position): Move => {
        const lifting = position === call.data ? liftingOf(call, open) : undefined;
        const cost = costOf(call, position, task, catalog) + instances.length * COST.supplied;
        return { call, open, instances, position, lifting, cost };
      });
    });

  const byHead = new Map<Term['head'], Move[]>();
  return ({ head }: Term): Move[] => {
    const mayTake = (t: Term) => isVariable(t) || head === UNION || fit.mayBe(head, t.head);
    const takesIt = ({ call, position }: Move) =>
      call.params
        .slice(position, position + 1)
        .flatMap(membersOf)
        .some(mayTake);
    const found = byHead.get(head) ?? moves.filter(takesIt);
    byHead.set(head, found);
    return found;
  };
}

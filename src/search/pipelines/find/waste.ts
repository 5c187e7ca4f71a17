// Steps that throw most of the reader's input away, only to make the types meet.

import { normalName } from '../../../signature/spellings.ts';
import { isAbsence, isBareVariable, type Term } from '../../../signature/term.ts';
import { familyOf, membersOf, variablesOf } from '../catalog/exact-types.ts';
import type { Step } from './step.ts';

const isOptional = (type: Term) =>
  /^(Maybe|Either|Result)$/.test(normalName(String(type.head))) || membersOf(type).some(isAbsence);

/** `head`, `last` or `sample`: one item of an array, with nothing to choose it by. */
function picksBlindly({ call, operands, uses }: Step): boolean {
  const value = operands.find(({ kind }) => kind === 'value')?.type;
  if (typeof call === 'number' || uses !== 0 || operands.length > 1 || !value) return false;
  const items =
    normalName(String(call.result.head)) === 'Maybe' ? call.result.args : membersOf(call.result);
  return (
    familyOf(value) === 'Array' &&
    call.constraints.every(({ className }) => className === 'Foldable') &&
    items.some(isBareVariable)
  );
}

/** Whether the step wastes the input, after these earlier ones and on the way to this goal. */
export function isWasteful(earlier: Step[], step: Step, goal: Term): boolean {
  // A count may be the answer, but is no material for one, and nor is the size of one stray item.
  const before = earlier.at(-1);
  if (before?.dropsContents && before.type.args.length === 0) return true;
  if (step.dropsContents && earlier.some(picksBlindly)) return true;
  // `tail`, then `isJust`: a roundabout way to ask whether there was anything at all.
  const tookArray =
    before?.uses === 0 && before.operands.some(({ type }) => familyOf(type) === 'Array');
  if (step.dropsContents && step.type.head === 'Boolean' && tookArray && isOptional(before.type))
    return true;
  if (!picksBlindly(step)) return false;
  // The reader asked for one item if their argument chose it, or their result may be missing. And of
  // items of any type, one can do nothing but pick.
  const isChosen = earlier.some(({ uses }) => uses !== 0);
  return !isChosen && !isOptional(goal) && variablesOf(step.type).length === 0;
}

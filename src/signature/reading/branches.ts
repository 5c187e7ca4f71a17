import { isKeyword, type Type } from '../../library/type.ts';
import type { Placed } from './definitions.ts';
import { isComputation, primitiveName, type Unfolding } from './unfolding.ts';

const leavesOf = (type: Type): Type[] =>
  type.kind === 'conditional'
    ? [...leavesOf(type.then), ...leavesOf(type.otherwise)]
    : type.kind === 'union'
      ? type.options.flatMap(leavesOf)
      : [type];

/** A conditional type's branches, if each is a primitive or an argument. */
export function branchesOf({ type, scope }: Placed, unfolding: Unfolding): Placed[] | undefined {
  if (type.kind !== 'conditional') return undefined;
  const found: Placed[] = [];
  for (const leaf of leavesOf(type)) {
    if (leaf.kind === 'named' && leaf.args.length > 0) return undefined;
    // An argument that the condition tests is narrowed by it, so it is not the branch as given.
    const given =
      leaf.kind === 'variable' &&
      !(type.tested.kind === 'variable' && type.tested.name === leaf.name) &&
      scope.lookUp(leaf.name);
    const branch = { type: leaf, scope };
    if (given && 'type' in given) {
      const inner = unfolding.structure(given).type;
      if (isComputation(inner) || inner.kind === 'mapped') return undefined;
    } else if (!unfolding.options(branch).every((option) => primitiveName(option.type)))
      return undefined;
    if (!isKeyword(unfolding.settled(branch).type, 'never')) found.push(branch);
  }
  return found.length > 0 ? found : undefined;
}

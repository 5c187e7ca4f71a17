// The cheapest ways from one of the reader's arguments to the type that they want. Paths are
// carried on in order of cost, and each one that arrives lowers the ceiling for the rest.

import { encodeTerm } from '../../../signature/encode.ts';
import type { Catalog } from '../catalog/catalog.ts';
import { isFunction } from '../catalog/exact-types.ts';
import { chosen } from './choose.ts';
import { Context, costAfter } from './context.ts';
import { COST, LIMIT, MAX_COST } from './costs.ts';
import { Fit } from './fit.ts';
import { calleesOf, type Path } from './step.ts';
import { Steps } from './steps.ts';
import type { Task } from './task.ts';
import { isWasteful } from './waste.ts';

function startsOf({ arguments: given }: Task): Path[] {
  const hasStructure = given.some((t) => t.args.length > 0 && !isFunction(t));
  const all = (1 << given.length) - 1;
  return given
    .map((type, start) => {
      const cost = hasStructure && type.args.length === 0 ? COST.strained : 0;
      return { start, steps: [], type, left: all - (1 << start), size: 0, cost, gap: 0 };
    })
    .filter(({ type }) => !isFunction(type))
    .reverse();
}

/** To be little used puts a function behind others, but is no sign of nonsense. */
const costOfSense = ({ cost, steps }: Path) =>
  steps.flatMap(calleesOf).reduce((rest, { rarity }) => rest - COST.rarity * rarity, cost);

/** Nothing dearer than this is worth offering once the path is found. */
function ceilingSetBy(path: Path): number {
  const { cost, size } = path;
  if (size > 1) return cost + LIMIT.margin;
  return costOfSense(path) <= LIMIT.singleFunction ? 0 : cost + COST.step + LIMIT.margin;
}

/** The pipelines worth offering. */
export function findPaths(task: Task, catalog: Catalog): Path[] {
  const fit = new Fit(catalog);
  const context = new Context(task, fit, catalog);
  const steps = new Steps(task, catalog, fit, context);
  const byCost = Array.from({ length: MAX_COST + 1 }, (): Path[] => []);
  const visits = new Map<string, { size: number; count: number }>();
  const found: Path[] = [];
  let ceiling = MAX_COST;

  function extend(path: Path, size: number, isLast: boolean): void {
    const place = { type: path.type, left: path.left, size, isLast };
    for (const step of steps.from(place, isLast ? task.goal : undefined)) {
      const { type } = step;
      const left = path.left & ~step.uses;
      if (path.cost + step.cost > ceiling || isWasteful(path.steps, step, task.goal)) continue;
      const gap = left === 0 ? context.gapTo(type) : Infinity;
      if (isLast ? gap === Infinity : gap <= COST.readonlyResult) continue;
      const ofType = isLast
        ? gap + context.costOfMissingCases([...path.steps, step], type)
        : context.costOfPassing(path.type, type);
      const cost = path.cost + costAfter(path.steps, step) + ofType;
      if (cost > ceiling) continue;
      const next = {
        ...path,
        steps: [...path.steps, step],
        size: path.size + size,
        type,
        left,
        cost,
        gap,
      };
      if (costOfSense(next) + (isLast ? 0 : COST.step) > LIMIT.cost) continue;
      (isLast ? found : byCost[cost])?.push(next);
      if (isLast) ceiling = Math.min(ceiling, ceilingSetBy(next));
    }
  }

  /** A longer way to a type that was reached more cheaply has a step too many. */
  function isWorthCarryingOn({ type, left, size }: Path): boolean {
    const key = `${encodeTerm(type)} ${left}`;
    const visit = visits.get(key) ?? { size, count: 0 };
    visits.set(key, visit);
    return size <= visit.size && ++visit.count <= LIMIT.waysToAType;
  }

  for (const path of startsOf(task)) {
    if (path.left === 0 && context.gapTo(path.type) === 0) return [];
    byCost[path.cost]?.push(path);
  }
  for (const [cost, paths] of byCost.entries()) {
    for (const path of paths) {
      if (steps.isSpent || !isWorthCarryingOn(path)) continue;
      for (let size = 1; path.size + size <= LIMIT.functions; size++) {
        const least = cost + COST.step + COST.lift * (size - 1);
        const leavesRoom = least + COST.step <= ceiling && path.size + size < LIMIT.functions;
        if (least <= ceiling) extend(path, size, true);
        if (leavesRoom) extend(path, size, false);
      }
    }
  }
  return chosen(found, ceiling);
}

// Compositions of two or three of a library's functions that together have the query's type.

import { readQuery } from '../query/query.ts';
import type { Catalog } from './catalog/catalog.ts';
import { LIMIT } from './find/costs.ts';
import { findPaths } from './find/paths.ts';
import { calleesOf } from './find/step.ts';
import { taskOf } from './find/task.ts';
import { writeCode } from './write/code.ts';
import { stepTypes } from './write/type-text.ts';

export interface PipelineStep {
  code: string;
  /** The type after it. */
  type: string;
  /** The same in TypeScript, for a library that is written in it. */
  typeScript?: string;
  /** The library's functions in `code`, in order, each with the text that names it there. */
  functions: { name: string; text: string; url: string }[];
}

export interface Pipeline {
  library: string;
  /** Each of the library's functions that it uses, once. */
  names: string[];
  /** A function of the query's type, to copy. */
  code: string;
  /** The argument that it starts from, and then each step. */
  steps: PipelineStep[];
}

/** The best pipelines for a function's type. Each keeps to one library. */
export function findPipelines(catalogs: Catalog[], type: string): Pipeline[] {
  const found = catalogs.flatMap((catalog) => {
    const query = readQuery(type, catalog.knowledge).type;
    const task = query && taskOf(query, catalog);
    return task ? findPaths(task, catalog).map((path) => ({ path, task, catalog })) : [];
  });
  found.sort((a, b) => a.path.cost - b.path.cost);
  const ceiling = (found[0]?.path.cost ?? 0) + LIMIT.margin;
  return found
    .filter(({ path }) => path.cost <= ceiling)
    .sort((a, b) => Number(a.catalog.secondary) - Number(b.catalog.secondary))
    .slice(0, LIMIT.offered)
    .map(({ path, task, catalog }) => {
      const written = writeCode(path, task, catalog);
      const types = [
        task.arguments[path.start] ?? task.goal,
        ...path.steps.map((step) => step.type),
      ];
      const callees = [[], ...path.steps.map((step) => calleesOf(step).filter(({ url }) => url))];
      return {
        library: catalog.library,
        names: [...new Set(callees.flat().map(({ name }) => name))],
        code: written.code,
        steps: written.steps.map((code, i) => ({
          code,
          ...stepTypes(types[i] ?? task.goal, task.variables, catalog),
          functions: (callees[i] ?? []).map(({ name, access, url }) => ({
            name,
            text: access,
            url,
          })),
        })),
      };
    });
}

// Pipelines as the command line finds them, and checks of their code that share nothing with the search.

import { join } from 'node:path';
import { createFileSystemLayer } from 'typescript/fs';
import * as ts from 'typescript/sync';
import { routeLibraries } from '../src/library/addresses/routes.ts';
import { indexLibraries } from '../src/search/index/library-index.ts';
import { loadIndex } from '../src/search/index/load-index.ts';
import { buildCatalog } from '../src/search/pipelines/catalog/build-catalog.ts';
import { loadCatalog } from '../src/search/pipelines/catalog/catalog.ts';
import { needsPipelines } from '../src/search/pipelines/needed.ts';
import { findPipelines } from '../src/search/pipelines/pipelines.ts';
import { readQuery } from '../src/search/query/query.ts';
import { parseSignature } from '../src/signature/parse.ts';
import { libraryFor } from './judged.ts';

/** By way of JSON, as a site has it. */
export const catalogOfRouted = (library) =>
  loadCatalog(JSON.parse(JSON.stringify(buildCatalog(library, '/'))));

const libraries = new Map();

/** One package's catalog and index. Those of the corpus are read once too. */
async function searchable(source) {
  if (!libraries.has(source)) {
    const routed = routeLibraries([await libraryFor(source)]);
    const index = loadIndex(indexLibraries(routed, '/'));
    libraries.set(source, { index, catalog: catalogOfRouted(routed[0]) });
  }
  return libraries.get(source);
}

export const catalogOf = async (source) => (await searchable(source)).catalog;

export async function pipelinesFor(source, text) {
  const { index, catalog } = await searchable(source);
  const query = readQuery(text, index.knowledge);
  return needsPipelines(index, query) ? findPipelines([catalog], query.type.text) : [];
}

/** Compiles each text strictly, as a module in `folder`. Returns those that fail, with the reason. */
export function typeErrorsIn(codes, folder) {
  const texts = new Map(codes.map((code, i) => [join(folder, `pipeline-${i}.ts`), code]));
  const options = {
    strict: true,
    noEmit: true,
    skipLibCheck: true,
    verbatimModuleSyntax: true,
    moduleDetection: ts.ModuleDetectionKind.Force,
    module: ts.ModuleKind.ESNext,
    moduleResolution: ts.ModuleResolutionKind.Bundler,
    target: ts.ScriptTarget.ES2023,
    types: [],
  };
  using api = new ts.API();
  const [program] = api.createSnapshot({
    fileSystem: createFileSystemLayer([...texts]),
    createPrograms: [{ rootFiles: [...texts.keys()], compilerOptions: options }],
  }).operation.createdPrograms;
  return [...texts].flatMap(([name, code]) => {
    const [fault] = [
      ...program.getSyntacticDiagnostics(name),
      ...program.getSemanticDiagnostics(name),
    ];
    return fault ? [`${code}\n// ${fault.text}`] : [];
  });
}

// Each variable stands for a type of its own, so that a mix-up shows.
const PLAIN = {
  Number: [2, (x) => typeof x === 'number'],
  Integer: [2, (x) => typeof x === 'number'],
  String: ['1 2', (x) => typeof x === 'string'],
  Boolean: [true, (x) => typeof x === 'boolean'],
  Date: [new Date(0), (x) => x instanceof Date],
  RegExp: [/1/, (x) => x instanceof RegExp],
  Undefined: [undefined, (x) => x === undefined],
  Null: [null, (x) => x === null],
};

const nameOf = (type) => ({ list: 'Array', dictionary: 'StrMap' })[type.kind] ?? type.name;
const argumentsOf = (type) => type.args ?? [type.element ?? type.value];

function sampleOf(type, S) {
  if (type.kind === 'variable') return { [type.name]: 1 };
  if (type.kind === 'function') return () => sampleOf(type.result, S);
  if (type.kind === 'tuple') return type.items.map((item) => sampleOf(item, S));
  const [a, b] = argumentsOf(type).map((arg) => sampleOf(arg, S));
  const made = {
    Array: () => [a, a, a],
    StrMap: () => ({ '1 2': a }),
    Maybe: () => S.Just(a),
    Either: () => S.Right(b),
    Pair: () => S.Pair(a)(b),
  };
  return made[nameOf(type)]?.() ?? PLAIN[type.name][0];
}

function conforms(x, type) {
  if (type.kind === 'variable') return x?.[type.name] === 1;
  if (type.kind === 'union') return type.options.some((option) => conforms(x, option));
  if (type.kind === 'tuple') return type.items.every((item, i) => conforms(x[i], item));
  const [a, b] = argumentsOf(type);
  const tests = {
    Array: () => Array.isArray(x) && x.every((item) => conforms(item, a)),
    StrMap: () => x?.constructor === Object && Object.values(x).every((item) => conforms(item, a)),
    Maybe: () => x.isNothing || (x.isJust === true && conforms(x.value, a)),
    Either: () => (x.isLeft || x.isRight) && conforms(x.value, x.isLeft ? a : b),
    Pair: () => conforms(x.fst, a) && conforms(x.snd, b),
    Nullable: () => x === null || conforms(x, a),
  };
  return tests[nameOf(type)] ? tests[nameOf(type)]() : PLAIN[type.name]?.[1](x);
}

/** Calls a pipeline on values of the query's types. Returns what went wrong, if anything did. */
export function faultIn({ code, steps }, query, scope) {
  try {
    let value = new Function(...Object.keys(scope), `return ${code}`)(...Object.values(scope));
    for (let { type } = parseSignature(query); type.kind === 'function'; type = type.result) {
      value = value(...type.params.map((param) => sampleOf(param, scope.S)));
    }
    const promised = steps.at(-1).type;
    if (conforms(value, parseSignature(promised).type)) return undefined;
    return `${query}: ${code} gave ${JSON.stringify(value)}, which is no ${promised}`;
  } catch (error) {
    return `${query}: ${code} threw ${error.message}`;
  }
}

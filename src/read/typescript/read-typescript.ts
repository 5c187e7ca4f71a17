// Reads a package's API with the TypeScript compiler. The library's code is never loaded.

import * as ts from 'typescript/ast';
import { SymbolFlags } from 'typescript/sync';
import { type Entry, type Library, type Page, type Problem, typesIn } from '../../library/model.ts';
import { reportProgress } from '../../library/progress.ts';
import type { SourceText } from '../../library/source-text.ts';
import { nodesOf } from '../../library/type-walk.ts';
import type { Definition } from '../../signature/reading/definitions.ts';
import { factsOf } from '../../signature/reading/facts.ts';
import { distinctReadings } from '../../signature/reading/overloads.ts';
import { Unfolding } from '../../signature/reading/unfolding.ts';
import { categoryTitle } from '../comments/categories.ts';
import { Programs } from '../compiler/program.ts';
import { declarationsOf } from '../compiler/symbols.ts';
import { crossCheck } from '../cross-check/cross-check.ts';
import type { PackageApi } from '../find/package-api.ts';
import { readProse } from '../markdown/markdown.ts';
import { surfaceOf } from '../surface/surface.ts';
import { completeComments } from './comments/complete-comments.ts';
import { EntryReader } from './entries/entries.ts';
import { readGlobals } from './entries/globals.ts';
import type { Draft } from './entries/site.ts';
import { qualifyNames } from './names/entry-names.ts';
import { resolveLinks } from './names/linked-names.ts';
import { describeOtherNames, renamingOf } from './names/other-names.ts';
import { correctImports } from './names/public-imports.ts';
import { type NamedExport, type NamedModule, publicNames } from './names/public-names.ts';
import { readMentioned, renameUnexported } from './names/unexported-names.ts';
import { untypedExports } from './names/untyped-exports.ts';
import { OldScripts } from './old-javascript/old-scripts.ts';
import { PackageDefinitions } from './types/definitions.ts';
import { improveReadings, type Unread } from './types/instantiate.ts';
import { Names } from './types/names.ts';
import { References } from './types/references.ts';
import { TypeReader } from './types/type-reader.ts';
import { hasFramework } from './values/components.ts';
import { describeComponent } from './values/props.ts';
import { unbuiltComponents, withBuiltComponents } from './values/single-file-components.ts';
import type { Walk } from './walk.ts';

interface ReadModule extends NamedModule {
  reader: EntryReader;
  entries: Entry[];
  unexported: Entry[][];
}

/** Returns the overloads that an instantiation may give a better reading. */
function readExport(item: NamedExport, reader: EntryReader): Unread[] {
  const { symbol, via, name, key, imported } = item;
  const first = reader.drafts.length;
  const absent = reader.walk.types.names.absent.entryFor(item, name);
  if (absent) reader.add({ entry: { ...absent, imported }, overloads: [] });
  else
    reader.read(symbol, {
      role: 'export',
      name,
      label: name,
      keys: [key],
      imported,
      via,
      above: [],
    });
  const file = declarationsOf(item.source).find(ts.isSourceFile)?.fileName;
  return reader.drafts
    .slice(first)
    .flatMap(({ keys: path, overloads }) =>
      overloads.flatMap((overload) =>
        file && path && overload.gaps > 0 ? [{ overload, path, file }] : [],
      ),
    );
}

/** An options type with no category belongs with the functions that take it. */
function categoriseTypes({ name, entries }: ReadModule): void {
  const categories = new Map<string, Set<string>>();
  // A module is a group already.
  for (const { category, declarations = [] } of name ? [] : entries) {
    for (const node of category ? declarations.flatMap(typesIn).flatMap(nodesOf) : []) {
      const type = 'target' in node && !node.target?.from && node.target?.name;
      if (type && category)
        categories.set(type, (categories.get(type) ?? new Set<string>()).add(category));
    }
  }
  const byName = new Map(entries.map((entry) => [entry.name, entry]));
  for (const entry of entries) {
    const [only, other] = categories.get(entry.name) ?? [];
    const category = entry.owner
      ? byName.get(entry.owner)?.category
      : (entry.category ?? (other ? undefined : only));
    entry.category = category && categoryTitle(category);
  }
}

function pageOf({ name, entries }: ReadModule, prose: SourceText[]): Page {
  const introduction = prose.flatMap(readProse);
  return { ...(name && { module: name }), blocks: [...introduction, ...entries] };
}

function settleReadings({ entry, overloads }: Draft): void {
  for (const { declaration, reading } of overloads)
    if (declaration) (declaration.readings ??= []).push(reading);
  entry.signatures = distinctReadings(
    overloads.map(({ reading }) => reading),
    entry.location,
  );
}

export interface Reference extends Pick<Library, 'pages' | 'facts' | 'surface' | 'notes'> {
  syntaxErrors: Problem[];
  problems: Problem[];
}

export function readTypeScript(api: PackageApi): Reference {
  const programs = new Programs(withBuiltComponents(api));
  const program = programs.create(
    [...api.entryPoints, ...(api.offered?.entryPoints ?? [])].map(({ file }) => file),
  );
  const { checker } = program.getProject();
  const named = publicNames(api, program);
  const unbuilt = unbuiltComponents(api, named, checker);
  const firsts = named.flatMap(({ exports }) => exports.filter(({ renames }) => !renames));
  const references = new References(api.root, firsts);
  const types = new TypeReader(checker, new Names(checker, references, api.compiler.api));
  const definitions = new PackageDefinitions(checker, references, types);
  const walk: Walk = { checker, references, types, unfolding: new Unfolding(definitions) };
  walk.hasFramework = hasFramework(program.getSourceFileNames());

  const old = new OldScripts(api, program, walk, named);

  const unread: Unread[] = [];
  const entryOf = new Map<NamedExport, Entry>();
  let done = 0;
  const read = named
    .map((module) => {
      const reader = new EntryReader(walk, old.readInstead);
      const objects = module.exports.filter(
        ({ symbol }) => symbol.flags & (SymbolFlags.Class | SymbolFlags.Interface),
      );
      api.compiler.api.batch(...objects.map(({ symbol }) => types.prepare(symbol)));
      for (const item of module.exports.filter(({ renames }) => !renames)) {
        reportProgress(done++, firsts.length);
        const first = reader.drafts.length;
        const listed = unbuilt.entries.get(item);
        if (listed) reader.add({ entry: listed, overloads: [] });
        else unread.push(...readExport(item, reader));
        const entry = reader.drafts[first]?.entry;
        if (entry?.name === item.name) entryOf.set(item, entry);
      }
      return { module, reader, mentioned: references.mentioned.splice(0) };
    })
    .map(({ module, reader, mentioned }) => {
      old.addMissed(module, reader);
      if (!module.name) readGlobals(api, program, reader);
      for (const draft of reader.drafts) describeComponent(draft, walk);
      return { ...module, reader, mentioned: [...mentioned, ...references.mentioned.splice(0)] };
    });
  const modules = read.map(({ mentioned, ...module }): ReadModule => {
    for (const item of module.exports) {
      const original = item.renames && entryOf.get(item.renames);
      if (original)
        entryOf.set(item, module.reader.add({ entry: renamingOf(item, original), overloads: [] }));
    }
    if (!module.name && module.symbol) {
      const declared = [
        ...checker.getExportsOfModule(module.symbol),
        ...checker.getTypeOfSymbol(module.symbol).getProperties(),
        ...module.exports,
      ];
      const names = new Set(declared.map(({ name }) => name));
      for (const entry of untypedExports(api, names)) module.reader.add({ entry, overloads: [] });
    }
    types.names.absent.noteStars(module.symbol);
    const unexported = readMentioned(mentioned, module.reader, walk, old);
    return { ...module, unexported, entries: module.reader.drafts.map(({ entry }) => entry) };
  });

  qualifyNames(modules);
  renameUnexported(modules);
  correctImports(modules, api, program);
  old.relate();
  describeOtherNames(entryOf, references, checker);
  const drafts = modules.flatMap(({ reader }) => reader.drafts);
  improveReadings(unread, api.root, programs, walk);
  drafts.forEach(settleReadings);
  const documented = drafts.flatMap(({ symbol }): Definition[] => {
    const isType = symbol && symbol.flags & (SymbolFlags.TypeAlias | SymbolFlags.Interface);
    const target = isType && references.targetOf(symbol);
    const definition = target && definitions.definitionOf(target);
    return definition ? [definition] : [];
  });
  const unions = drafts.flatMap(({ overloads }) =>
    overloads.flatMap((overload) => overload.unions),
  );
  const facts = factsOf(new Set([...unions, ...documented]), walk.unfolding);
  const surface = surfaceOf(api, program, drafts, walk);
  references.settle(drafts.map(({ entry }) => entry));
  const comments = completeComments(drafts, api, walk);
  modules.forEach(categoriseTypes);
  const pages = modules
    .filter(({ entries }) => entries.length > 0)
    .map((module) => pageOf(module, comments.introductionOf(module.symbol)));
  resolveLinks(pages, drafts, modules, old.memberNames(), program, walk);
  return {
    pages,
    notes: types.names.absent.notes(api.root),
    facts,
    surface,
    syntaxErrors: programs.syntaxErrors(program),
    problems: [
      ...crossCheck(
        api,
        program,
        drafts.map(({ entry }) => entry),
      ),
      ...unbuilt.problems,
      ...comments.problems,
      ...types.problems.values(),
    ],
  };
}

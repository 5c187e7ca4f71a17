// A type that is not exported stands on the page of the first module that mentions it. Users do not
// reach it through that module, so it takes the module's name only if it is declared there.

import { type Symbol, SymbolFlags } from 'typescript/sync';
import type { Entry } from '../../../library/model.ts';
import { declarationsOf, firstDeclaration, nameNodeOf, nameText } from '../../compiler/symbols.ts';
import type { EntryReader } from '../entries/entries.ts';
import type { OldScripts } from '../old-javascript/old-scripts.ts';
import type { Walk } from '../walk.ts';

interface Module {
  name: string;
  symbol?: Symbol;
  entries: Entry[];
  /** Each unexported type, and then its members. */
  unexported: Entry[][];
}

/** The types that public declarations name but the package does not export, and those that they name. */
export function readMentioned(
  mentioned: Symbol[],
  reader: EntryReader,
  { references }: Walk,
  old: OldScripts,
): Entry[][] {
  const families: Entry[][] = [];
  for (const symbol of mentioned) {
    if (references.entryOf(symbol) || references.exportedName(symbol)) continue;
    if (!(symbol.flags & SymbolFlags.Type) && !old.isClass(symbol)) continue;
    const label = nameText(nameNodeOf(firstDeclaration(symbol))) || symbol.name;
    let name = label;
    for (let n = 2; reader.has(name); n++) name = `${label}_${n}`;
    const first = reader.drafts.length;
    reader.read(symbol, { role: 'export', name, label, above: [] });
    families.push(reader.drafts.slice(first).map(({ entry }) => entry));
    mentioned.push(...references.mentioned.splice(0));
  }
  return families;
}

/** After `qualifyNames`, whose names were the anchors of earlier sites. */
export function renameUnexported(modules: Module[]): void {
  const taken = new Set(modules.flatMap(({ entries }) => entries.map(({ name }) => name)));
  for (const { name: module, symbol, unexported } of modules.filter(({ name }) => name)) {
    const files: string[] = declarationsOf(symbol).map((node) => node.getSourceFile().fileName);
    for (const family of unexported) {
      const [head] = family;
      if (!head?.name.startsWith(`${module}.`) || files.includes(head.location.file)) continue;
      const local = head.name.slice(module.length + 1);
      const rests = family.map(({ name }) =>
        name.slice((name.startsWith(head.name) ? head.name : local).length),
      );
      for (const { name } of family) taken.delete(name);
      const label = head.declarations?.[0]?.name ?? local;
      let name = label;
      for (let n = 2; rests.some((rest) => taken.has(name + rest)); n++) name = `${label}_${n}`;
      const renamed = new Map(family.map((entry, i) => [entry.name, name + rests[i]]));
      for (const entry of family) {
        const next = renamed.get(entry.name) ?? entry.name;
        if (next !== entry.name) entry.formerName = entry.name;
        entry.name = next;
        entry.owner &&= renamed.get(entry.owner);
        taken.add(next);
      }
    }
  }
}

// Puts each module's name before those of its entries, so that no name occurs twice in a package.

import { callOf, type Entry } from '../../../library/model.ts';

const isCalled = ({ declarations }: Entry) => declarations?.slice(0, 1).some(callOf);

export function qualifyNames(modules: { name: string; entries: Entry[] }[]): void {
  const namesakes = new Map<string, Entry[]>();
  for (const entry of modules.flatMap(({ entries }) => entries))
    namesakes.set(entry.name, [...(namesakes.get(entry.name) ?? []), entry]);
  // A property of the same name does not take a method's from it.
  const isAlone = (entry: Entry) =>
    namesakes
      .get(entry.name)
      ?.every((other) => other === entry || (isCalled(entry) && !isCalled(other)));
  const atRoot = new Set(modules.find(({ name }) => !name)?.entries.map(({ name }) => name));
  const taken = new Set(atRoot);

  for (const { name: module, entries } of modules.filter(({ name }) => name)) {
    const local = new Set(entries.map(({ name }) => name));
    const qualified = (entry: Entry) => {
      const { name } = entry;
      const [type = name, member] = name.split('#');
      // A member of instances goes by its type alone, where that is enough.
      if (member !== undefined && isAlone(entry) && !atRoot.has(type)) return name;
      // purify's `Maybe` module has a `Maybe` object, whose `of` is plain `Maybe.of`.
      const isRepeated = member === undefined && name.startsWith(`${module}.`);
      return isRepeated && !local.has(name.slice(module.length + 1)) ? name : `${module}.${name}`;
    };
    const names = new Map<string, string>();
    for (const entry of entries) {
      const wanted = qualified(entry);
      let name = wanted;
      for (let n = 2; taken.has(name); n++) name = `${wanted}_${n}`;
      taken.add(name);
      names.set(entry.name, name);
      entry.name = name;
      entry.owner &&= names.get(entry.owner);
    }
  }
}

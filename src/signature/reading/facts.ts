// What a package's types say that helps a search: `Predicate a = …`, and that an `Ok` is a `Result`.

import type { Library } from '../../library/model.ts';
import { nodesOf } from '../../library/type-walk.ts';
import { type Alias, optionsOf, type Type, variable } from '../../library/type.ts';
import { type Definition, type Placed, Scope } from './definitions.ts';
import { unknownsIn } from './overloads.ts';
import { Reading } from './reading.ts';
import { primitiveName, type Unfolding } from './unfolding.ts';

const MAX_UNION_NODES = 32;

/** `None | Some<A>` is data, and readings spell out a union of primitives anyway. */
function unionMeaning(body: Placed, reading: Reading, unfolding: Unfolding): Type | undefined {
  const members = unfolding.options(body).map(({ type }) => type);
  const isCommon = (member: Type) =>
    unfolding.definitionOf(member)?.isGlobal ??
    primitiveName(member) ??
    /^(variable|list)$/.test(member.kind);
  if (!members.some(isCommon) || members.every(primitiveName)) return undefined;
  const whole = reading.byStructure(body);
  const options = optionsOf(whole).filter((option) => unknownsIn(option) === 0);
  const union: Type = options.length > 1 ? { kind: 'union', options } : (options[0] ?? whole);
  return nodesOf(union).length <= MAX_UNION_NODES ? union : undefined;
}

/** `Name a b = type`, if the name is no new thing. */
function aliasOf(definition: Definition, body: Placed, reading: Reading, unfolding: Unfolding) {
  const { name, typeParameters } = definition;
  const read = typeParameters.map((p) => reading.type({ ...body, type: variable(p.name) }));
  const names = read.map((type) => (type.kind === 'variable' ? type.name : ''));
  const params = names.map((one, i) => (one && names.indexOf(one) === i ? one : `unused${i}`));
  const isOverloaded = body.type.kind === 'record' && body.type.fields.length > 1;
  const call =
    params.length > 0 && !definition.isData && !isOverloaded && unfolding.plainCall(body);
  const type =
    body.type.kind === 'union'
      ? unionMeaning(body, reading, unfolding)
      : call && reading.call(call);
  return type && unknownsIn(type) === 0 ? { name, params, constraints: [], type } : undefined;
}

/** `types` are those that are documented, and the unions that readings name. */
export function factsOf(types: Set<Definition>, unfolding: Unfolding): Library['facts'] {
  const aliases = new Map<string, Alias>();
  const otherTypes = new Set<string>();
  const wider: [string, string][] = [];
  // An alias may name others, which join the set as it is gone through.
  for (const definition of types) {
    const { name, file, typeParameters, isData } = definition;
    const scope = Scope.EMPTY.opening(typeParameters);
    const body = definition.body && unfolding.structure({ type: definition.body, scope });
    const reading = new Reading(unfolding);
    const alias = body && aliasOf(definition, body, reading, unfolding);
    for (const union of reading.unions) types.add(union);
    if (alias && !aliases.has(name)) aliases.set(name, alias);
    if (!alias && (isData || !body || !unfolding.plainCall(body))) otherTypes.add(name);
    // The members of a union that are declared beside it are its cases.
    for (const { type } of body?.type.kind === 'union' ? unfolding.options(body) : []) {
      const member = unfolding.definitionOf(type);
      if (member?.file === file) wider.push([member.declaredName, name]);
    }
  }
  // Readings use bare names, so a name that two modules use differently cannot be an alias.
  return { aliases: [...aliases.values()].filter(({ name }) => !otherTypes.has(name)), wider };
}

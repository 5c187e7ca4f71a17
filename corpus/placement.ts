// Whether what TypeDoc finds on a name stands under sigdoc's entry of that name.

import { memberPath } from '../src/library/member-names.ts';
import { callOf, membersByOwner, typesIn } from '../src/library/model.ts';
import { baseName } from '../src/library/names.ts';
import { nodesOf } from '../src/library/type-walk.ts';
import { parametersOf } from '../src/library/type.ts';
import { wordsOf } from '../test/shown.ts';
import { lettersOf, stretchesOf } from './oracle.ts';

/** A category is the heading above an entry. */
const withoutGroup = ({ summary = [], blockTags = [] }) => ({
  summary,
  blockTags: blockTags.filter(({ tag }) => !/^@(category|group)$/.test(tag)),
});

/** Every comment within a part of TypeDoc's model. */
const commentsIn = (node) =>
  node && typeof node === 'object'
    ? [
        ...(node.comment ? [withoutGroup(node.comment)] : []),
        ...Object.values(node).flatMap(commentsIn),
      ]
    : [];

/** Each declaration that has a name of its own, with what is said of it but not of its members. */
function namedIn({ children = [] }, above = []) {
  return children.flatMap((node) => {
    const path = node.name === 'export=' ? above : [...above, node.name];
    const { children: members, ...own } = node;
    return [{ path, own }, ...namedIn({ children: members }, path)];
  });
}

/** TypeDoc gives a silent overload or interface its base's comment, though the name has its own. */
function copiedComments(project) {
  const byId = new Map();
  for (const { own } of namedIn(project))
    for (const node of [own, ...(own.signatures ?? [])]) byId.set(node.id, own);
  const basesOf = (own) =>
    [own, ...(own.signatures ?? [])]
      .flatMap(({ overwrites = [], inheritedFrom = [], extendedTypes = [] }) =>
        [overwrites, inheritedFrom, extendedTypes].flat(),
      )
      .flatMap(({ target }) => byId.get(target) ?? []);
  return (own) => {
    const line = new Set(basesOf(own));
    for (const base of line) for (const further of basesOf(base)) line.add(further);
    line.delete(own);
    return new Set([...line].flatMap(commentsIn).map((comment) => stretchesOf(comment).join()));
  };
}

/** Finds the entries that a path reaches: by a public path, then from member to member. */
function finder(entries) {
  const all = Object.values(entries);
  const members = membersByOwner(all);
  const byPath = Map.groupBy(
    all.flatMap((entry) =>
      [entry.name, ...(entry.otherPaths ?? []), ...(entry.knownAs ?? [])]
        .concat(
          entry.imported?.style === 'default' || entry.imported?.isDefaultToo ? 'default' : [],
        )
        .map((path) => ({ path: path.replace('#', '.'), entry })),
    ),
    ({ path }) => path,
  );
  const membersNamed = (owner, label) => [
    ...(members.get(owner.name) ?? []).filter(
      (one) => memberPath(one).slice(1).replace('new()', 'constructor') === label,
    ),
    ...(owner.inherited ?? []).flatMap(
      (one) => (one.label === label && entries[one.target.name]) || [],
    ),
  ];
  const withOriginal = (entry) => [
    entry,
    ...(entry.declarations
      ? []
      : all.filter(({ knownAs }) => knownAs?.includes(baseName(entry.name)))),
  ];
  const find = (path) => [
    ...(byPath.get(path.join('.')) ?? []).flatMap(({ entry }) => withOriginal(entry)),
    ...(path.length > 1 ? find(path.slice(0, -1)) : []).flatMap((owner) =>
      membersNamed(owner, path.at(-1)),
    ),
  ];
  return find;
}

/** A class's own comment must not pass for being under it because a member has the same words. */
function textUnder(view, own) {
  const isWhole = commentsIn({ ...own, comment: undefined }).length > 0;
  return lettersOf(wordsOf(isWhole ? view : { ...view, members: [] }));
}

/** TypeDoc spells out some aliases in place, where sigdoc links to their entries. */
const typesNamedBy = ({ declarations = [] }) =>
  declarations
    .flatMap(typesIn)
    .flatMap(nodesOf)
    .flatMap(({ target }) => (target && !target.from ? target.name : []));

const sameDefault = (theirs, ours = '') =>
  theirs === '...' || (theirs ?? '').replace(/\s/g, '') === ours.replace(/\s/g, '');

function agrees({ parameters: theirs = [] }, call) {
  const ours = parametersOf(call);
  const isSame = ({ name, defaultValue }, i) =>
    (name === ours[i].name || name === '__namedParameters' || /^[[{]/.test(ours[i].name)) &&
    sameDefault(defaultValue, ours[i].defaultValue);
  return theirs.length === ours.length && theirs.every(isSame);
}

/** How many comments and signatures were compared, and each that is misplaced or differs. */
export function placement(project, { entries, views, under }) {
  const find = finder(entries);
  const copiedTo = copiedComments(project);
  const letters = new Map();
  const wholeText = (name) =>
    letters.get(name) ?? letters.set(name, lettersOf(under[name] ?? '')).get(name);
  const [comments, signatures] = [new Map(), new Map()];
  for (const { path, own } of namedIn(project)) {
    // The module's own comment is the page's.
    if (path.length === 0) continue;
    // A constructor is documented with the class that declares it.
    if (own.name === 'constructor' && own.inheritedFrom) continue;
    const [name, found] = [path.join('.'), find(path)];
    const texts = found.map((entry) => textUnder(views[entry.name], own));
    const direct = [
      own,
      ...(own.signatures ?? []),
      ...(own.signatures ?? []).flatMap((one) => one.parameters ?? []),
    ];
    const summaries = new Set(direct.map(({ comment }) => comment?.summary));
    for (const comment of commentsIn(own)) {
      const isOfField = !summaries.has(comment.summary);
      const places = isOfField ? [...texts, ...found.flatMap(typesNamedBy).map(wholeText)] : texts;
      const stretches = stretchesOf(comment);
      const absent = stretches.find((stretch) => !places.some((text) => text.includes(stretch)));
      const isSaid = found.some(({ prose }) => prose.length > 0);
      const isCopy = absent && isSaid && copiedTo(own).has(stretches.join());
      if (stretches.length > 0 && !isCopy)
        comments.set(
          `${name}: ${stretches}`,
          absent && `${name}: ${found[0] ? absent : 'no entry'}`,
        );
    }
    const called = found.flatMap((entry) => [entry, ...find([entry.name, '()'])]);
    const calls = called.flatMap(({ declarations = [] }) =>
      declarations.flatMap((one) => callOf(one) ?? []),
    );
    for (const signature of own.signatures ?? []) {
      const text = `${name}(${(signature.parameters ?? []).map((one) => [one.name, one.defaultValue].filter(Boolean).join(' = '))})`;
      if (signature.parameters)
        signatures.set(text, calls.some((call) => agrees(signature, call)) ? undefined : text);
    }
  }
  const tally = (all) => ({ count: all.size, wrong: [...all.values()].filter(Boolean) });
  return { comments: tally(comments), signatures: tally(signatures) };
}

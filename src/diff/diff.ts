// What changed between two versions of a library.

import { plainWords } from '../library/markdown-blocks.ts';
import type { Entry } from '../library/model.ts';
import { TypeClasses } from '../signature/type-classes.ts';
import { type Change, CHANGE_KINDS } from './change.ts';
import { compareEntries, type Comparison, type Pair } from './compare.ts';
import { elidesMembers, isComparedWhole } from './entry-facts.ts';
import { Givers } from './givers.ts';
import { addition, isThereUnlisted, removal } from './presence.ts';
import { Release, type Version } from './release.ts';
import { likelyRenames } from './renames.ts';

class Diff {
  readonly changes: Change[] = [];
  private readonly notation: Change['notation'];
  private readonly context: Comparison;
  private readonly alone: Pair<Entry[]> = [[], []];

  constructor(...versions: Pair<Version>) {
    this.notation = versions.every(({ format }) => format === 'typescript')
      ? 'typescript'
      : 'signature';
    const releases: Pair<Release> = [
      new Release(versions[0], this.notation),
      new Release(versions[1], this.notation),
    ];
    [releases[0].other, releases[1].other] = [releases[1], releases[0]];
    const classes = new TypeClasses([]);
    let givers: Givers | undefined;
    this.context = {
      releases,
      rules: { classes },
      givers: () => (givers ??= new Givers(releases)),
    };

    for (const name of new Set(releases.flatMap(({ paths }) => paths))) this.compare(name);
    const renames = likelyRenames(this.alone, releases);
    for (const change of this.changes) {
      const other = renames.get(change.name);
      if (!other) continue;
      change.likelyRename = other;
      const guess =
        change.change === 'removed'
          ? `Likely renamed to \`${other}\`, which has`
          : `Likely the new name of \`${other}\`, which had`;
      change.explanation = `${guess} the same type. ${change.explanation}`.trim();
    }
  }

  private add(
    name: string,
    entries: Pair<Entry | undefined>,
    details: Pick<Change, 'change' | 'breaking'> & Partial<Change>,
  ): void {
    const [before = null, after = null] = entries.map(
      (entry, i) => entry && this.context.releases[i]?.linesOf(entry).join('\n'),
    );
    const { change, breaking, marks = { before: [], after: [] }, explanation = '' } = details;
    this.changes.push({
      name,
      change,
      breaking,
      before,
      after,
      notation: this.notation,
      marks,
      explanation,
    });
  }

  private compare(name: string): void {
    const { releases } = this.context;
    const [older, newer] = releases.map((release) => release.find(name));
    const own = releases.map(({ entries }) => entries.get(name));
    // What comes from another package is that package's to compare.
    if (older === null || newer === null) return;
    const isCovered = releases.some(
      (release, i) => own[i] && this.isCoveredByOwner(own[i], release, !older || !newer),
    );
    const [wasPublic, isPublic] = [
      older && releases[0].isExported(older),
      newer && releases[1].isExported(newer),
    ];
    if (older && newer && own.some(Boolean)) {
      const isUntouched = releases[0].fingerprint(older) === releases[1].fingerprint(newer);
      const verdict =
        !isCovered &&
        !isUntouched &&
        wasPublic === isPublic &&
        compareEntries([older, newer], this.context);
      if (verdict) this.add(name, [older, newer], verdict);
      this.deprecation(name, [own[0] ?? older, own[1] ?? newer]);
    }
    if (isCovered || Boolean(wasPublic) === Boolean(isPublic)) return;
    if (wasPublic && older) this.presence(name, older, 0);
    if (isPublic && newer) this.presence(name, newer, 1);
  }

  /** Members come and go with their owner, and an option is part of its owner's declaration. */
  private isCoveredByOwner(entry: Entry, release: Release, isAlone: boolean): boolean {
    const owner = release.ownerOf(entry);
    if (!owner) return false;
    if (entry.kind === 'option' && !elidesMembers(owner)) return true;
    const [older, newer] = this.context.releases.map((other) => other.find(owner.name));
    if (!older || !newer) return isAlone;
    return (
      isComparedWhole([older, newer]) || (isAlone && this.isCoveredByOwner(owner, release, false))
    );
  }

  /** The name is in one version only. */
  private presence(name: string, entry: Entry, side: 0 | 1): void {
    const release = this.context.releases[side];
    if (!release.entries.has(name)) return this.path(name, entry, side);
    if (isThereUnlisted(entry, release)) return;
    this.alone[side].push({ ...entry, name });
    if (side) this.add(name, [undefined, entry], addition(entry, this.context));
    else this.add(name, [entry, undefined], removal(entry, release.other));
  }

  /** A path comes and goes with its entry, and the paths of a whole namespace count as one. */
  private path(name: string, entry: Entry, side: 0 | 1): void {
    const { other } = this.context.releases[side];
    const twin = other.find(entry.name);
    if (!twin || !other.isExported(twin)) return;
    const [namespace = name] = name.split('.');
    const isWhole = namespace !== name && !other.roots.has(namespace);
    if (isWhole && this.changes.some((change) => change.name === namespace)) return;
    const what = isWhole ? `exports such as \`${entry.name}\`` : `\`${entry.name}\``;
    const shown = isWhole ? { ...entry, signatures: [], declarations: [] } : entry;
    this.add(isWhole ? namespace : name, side ? [undefined, shown] : [shown, undefined], {
      change: side ? 'added' : 'removed',
      breaking: !side,
      explanation: `It ${side ? 'is' : 'was'} another path to ${what}.`,
    });
  }

  private deprecation(name: string, entries: Pair<Entry>): void {
    const [older, newer] = entries;
    if (older.deprecated !== undefined) return;
    const [was = [], is = []] = entries.map(({ declarations = [] }) =>
      declarations.flatMap(({ comment }) => comment?.deprecated ?? []),
    );
    if (newer.deprecated === undefined && is.length <= was.length) return;
    const reason =
      newer.deprecated ?? `Not every overload is. ${is.find((text) => !was.includes(text)) ?? ''}`;
    this.add(name, entries, {
      change: 'deprecated',
      breaking: false,
      explanation: plainWords(reason),
    });
  }
}

/** Breaking changes come first, then they go by kind and name. */
export function diffLibraries(older: Version, newer: Version): Change[] {
  const rank = ({ change }: Change) => CHANGE_KINDS.indexOf(change);
  return new Diff(older, newer).changes.sort(
    (a, b) =>
      Number(b.breaking) - Number(a.breaking) || rank(a) - rank(b) || (a.name < b.name ? -1 : 1),
  );
}

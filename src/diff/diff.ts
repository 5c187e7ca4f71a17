// What changed between two versions of a library.

import { plainWords } from '../library/prose/markdown-blocks.ts';
import type { Entry } from '../library/model.ts';
import { TypeClasses } from '../signature/type-classes.ts';
import { type Change, changesType, type Finding } from './change.ts';
import { compareEntries, type Comparison } from './verdicts/compare.ts';
import { followsVersion, isComparedWhole, isWrittenInOwner } from './entry-facts.ts';
import { changesOf } from './findings.ts';
import { Givers } from './verdicts/givers.ts';
import { Alignment, UNMATCHED } from './identity/alignment.ts';
import { importChanges } from './identity/imports.ts';
import { modulesOf } from './identity/modules.ts';
import { packagingChanges } from './identity/packaging.ts';
import { type Compile, Opinions } from './opinion/opinions.ts';
import { addition, isThereUnlisted, removal } from './verdicts/presence.ts';
import { Relations } from './verdicts/relation.ts';
import { Release } from './release.ts';
import { likelyRenames } from './verdicts/renames.ts';
import type { Rules } from './types/rules.ts';
import { both, type Pair, type Version } from './version.ts';

/** An answer may lead the rules on to further questions. */
const MAX_FILES_OF_QUESTIONS = 3;
/** The rules' work is bounded by steps rather than by the clock, so that an answer is repeatable. */
const STEPS = { each: 50_000, inAll: 600_000, afterAll: 1000 };

class Diff {
  readonly findings: Finding[] = [];
  private readonly context: Comparison;
  private readonly opinions: Opinions;
  private readonly alone: Pair<Entry[]> = [[], []];
  /** What may raise questions for the compiler. Each gives a way to record its result. */
  private readonly inquiries: (() => () => void)[] = [];

  constructor(releases: Pair<Release>, compile?: Compile) {
    [releases[0].other, releases[1].other] = [releases[1], releases[0]];
    let known: Givers | undefined;
    const givers = () => (known ??= new Givers(releases));
    const rules: Rules = {
      classes: new TypeClasses([]),
      allowance: { steps: 0 },
      isTypeScript: releases[0].notation === 'typescript',
      isLibraryMade: (type) => type.name.startsWith(UNMATCHED) && givers().isLibraryMade(type),
    };
    this.opinions = new Opinions(compile);
    this.context = { releases, relations: new Relations(rules, this.opinions), givers };

    for (const name of new Set(releases.flatMap(({ paths }) => paths))) this.compare(name);
    this.inquire();
    const renames = likelyRenames(this.alone, releases);
    for (const finding of this.findings) {
      const other = renames.get(finding.name);
      if (!other || changesType(finding)) continue;
      finding.likelyRename = other;
      const guess =
        finding.change === 'removed'
          ? `Likely renamed to \`${other}\`, which has`
          : `Likely the new name of \`${other}\`, which had`;
      finding.explanation = `${guess} the same type. ${finding.explanation}`.trim();
    }
  }

  /** Those that raise questions are made again once the compiler has answered. */
  private inquire(): void {
    const { opinions } = this;
    const { allowance } = this.context.relations.rules;
    let waiting = this.inquiries;
    for (let files = 0; waiting.length > 0; files++) {
      let left = this.context.relations.rules.isTypeScript ? STEPS.inAll : Infinity;
      const made = waiting.map((inquiry) => {
        const { postponed } = opinions;
        const steps = (allowance.steps = left > 0 ? STEPS.each : STEPS.afterAll);
        const record = inquiry();
        left -= steps - Math.max(allowance.steps, 0);
        return { inquiry, record, isOpen: opinions.postponed > postponed };
      });
      const goesOn = files < MAX_FILES_OF_QUESTIONS && opinions.ask();
      waiting = [];
      for (const { inquiry, record, isOpen } of made)
        if (isOpen && goesOn) waiting.push(inquiry);
        else record();
    }
  }

  private add(
    name: string,
    entries: Pair<Entry | undefined>,
    details: Pick<Change, 'change' | 'breaking'> & Partial<Change>,
  ): void {
    const { releases } = this.context;
    const [before = null, after = null] = both(
      entries,
      (entry, side) => entry && releases[side].linesOf(entry).join('\n'),
    );
    const originals = both(entries, (entry, side) => entry && releases[side].originalOf(entry));
    const own = originals.findLast((_, side) => entries[side]?.name === name);
    this.findings.push({ name: own?.name ?? name, entries: originals, before, after, ...details });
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
      const numbers = releases.map(({ version }) => version.version);
      const isCompared = !isCovered && !isUntouched && wasPublic === isPublic;
      if (isCompared && !followsVersion([older, newer], numbers))
        this.inquiries.push(() => {
          const verdict = compareEntries([older, newer], this.context);
          return () => verdict && this.add(name, [older, newer], verdict);
        });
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
    if (isWrittenInOwner(entry, owner)) return true;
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
    this.inquiries.push(() => {
      const isUnlisted = isThereUnlisted(entry, release, this.context);
      return () => {
        if (isUnlisted) return;
        this.alone[side].push({ ...entry, name });
        if (side) this.add(name, [undefined, entry], addition(entry, this.context));
        else this.add(name, [entry, undefined], removal(entry, release.other, isUnlisted));
      };
    });
  }

  /** A path comes and goes with its entry, and the paths of a whole namespace count as one. */
  private path(name: string, entry: Entry, side: 0 | 1): void {
    const { other } = this.context.releases[side];
    const twin = other.find(entry.name);
    if (!twin || !other.isExported(twin)) return;
    const [namespace = name] = name.split('.');
    const isWhole = namespace !== name && !other.roots.has(namespace);
    if (isWhole && this.findings.some((finding) => finding.name === namespace)) return;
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

/** Without `compile` there is no second opinion, and more is unproven. */
export function diffLibraries(older: Version, newer: Version, compile?: Compile): Change[] {
  const versions: Pair<Version> = [older, newer];
  const isTypeScript = versions.every(({ format }) => format === 'typescript');
  const notation = isTypeScript ? 'typescript' : 'signature';
  const alignment = isTypeScript ? new Alignment(versions) : undefined;
  const releases = both(
    versions,
    (version, side) => new Release(version, notation, alignment?.sides[side]),
  );
  const findings = [
    ...new Diff(releases, compile).findings,
    ...(alignment ? importChanges(alignment) : []),
    ...packagingChanges(versions, alignment?.modules ?? modulesOf(versions)),
  ];
  return changesOf(findings, versions, notation);
}

// The ways to import an export that one version has and the other lacks.

import type { Entry } from '../../library/model.ts';
import type { PublicPath, SurfaceModule } from '../../library/surface.ts';
import type { Finding } from '../change.ts';
import { both, type Pair, type Side, SIDES } from '../version.ts';
import type { Alignment } from './alignment.ts';
import { isSource, offerAt, specifierOf } from './modules.ts';

const pathText = ({ keys }: PublicPath) => keys.join('.');
const isDefault = (path: PublicPath) => pathText(path) === 'default';

function importText(path: PublicPath, from: string): string {
  const [first = '', ...rest] = path.keys;
  const clause = first === 'default' ? path.entry.replace(/.*\./, '') : `{ ${first} }`;
  const access = rest.length > 0 ? `; ${pathText(path)}` : '';
  return `import ${path.isTypeOnly ? 'type ' : ''}${clause} from '${from}'${access}`;
}

class ModuleComparison {
  readonly findings: Finding[] = [];
  private readonly alignment: Alignment;
  private readonly subpath: string;
  private readonly modules: Pair<SurfaceModule>;
  private readonly paths: Pair<Map<string, PublicPath>>;

  constructor(alignment: Alignment, subpath: string, modules: Pair<SurfaceModule>) {
    this.alignment = alignment;
    this.subpath = subpath;
    this.modules = modules;
    this.paths = both(modules, ({ paths }) => new Map(paths.map((one) => [pathText(one), one])));
    for (const [text, was] of this.paths[0]) {
      const is = this.paths[1].get(text);
      if (is) this.kept([was, is]);
    }
    const alone = both(this.paths, (_, side) => this.onlyIn(side));
    for (const side of SIDES)
      for (const path of alone[side]) {
        const other = alone[side ? 0 : 1].find(({ entry }) => entry === path.entry);
        if (!other || isDefault(other) === isDefault(path)) this.alone(path, side);
        else if (!side) this.exchanged([path, other]);
      }
    this.assignment();
  }

  private entryOf({ entry }: PublicPath, side: Side): Entry | undefined {
    return this.alignment.catalogues[side].entries.get(entry);
  }

  /** A path comes and goes with its entry, and with the namespace that holds it. */
  private onlyIn(side: Side): PublicPath[] {
    const [own, other] = [this.paths[side], this.paths[side ? 0 : 1]];
    return [...own.values()].filter((path) => {
      const entry = this.entryOf(path, side);
      const holder = path.keys.slice(0, -1).join('.');
      const isWithHolder = own.has(holder) && !other.has(holder);
      return (
        !other.has(pathText(path)) && !isWithHolder && entry && this.alignment.matched.has(entry)
      );
    });
  }

  private add(
    paths: Pair<PublicPath | undefined>,
    details: Pick<Finding, 'change' | 'breaking' | 'explanation'> & Partial<Finding>,
  ): void {
    const from = specifierOf(this.alignment.catalogues[1].version, this.subpath);
    const [before, after] = both(paths, (path) => (path ? importText(path, from) : null));
    const entries = both(paths, (path, side) => path && this.entryOf(path, side));
    const { name = '' } = entries[1] ?? entries[0] ?? {};
    this.findings.push({ name, entries, before, after, ...details });
  }

  private kept(paths: Pair<PublicPath>): void {
    const [was, is] = both(paths, ({ isTypeOnly }) => Boolean(isTypeOnly));
    const kinds = both(paths, (path, side) => this.entryOf(path, side)?.kind);
    const wasNoValue = kinds.some((kind) => kind === 'interface' || kind === 'type');
    if (was === is || (wasNoValue && kinds[0] !== kinds[1])) return;
    // Bundlers of declarations drop the word `type`, though there is no value to import.
    const isUnlike =
      isSource(this.modules[1]) && !isSource(this.modules[0]) && kinds[0] === 'class';
    this.add(paths, {
      change: is ? 'narrowed' : 'generalised',
      breaking: is && !isUnlike,
      unproven: is && isUnlike,
      explanation: is ? 'It is now exported only as a type.' : 'It is now a value too.',
    });
  }

  private exchanged(paths: Pair<PublicPath>): void {
    const explanation = isDefault(paths[0])
      ? 'It is no longer the default export, and is exported by name.'
      : 'It is no longer exported by name, and is the default export.';
    this.add(paths, { change: 'changed', breaking: true, explanation });
  }

  private alone(path: PublicPath, side: Side): void {
    const paths: Pair<PublicPath | undefined> = side ? [undefined, path] : [path, undefined];
    if (isDefault(path))
      return this.add(paths, {
        change: side ? 'generalised' : 'narrowed',
        breaking: !side,
        explanation: `It is ${side ? 'now' : 'no longer'} the default export.`,
      });
    this.add(paths, {
      name: [this.subpath.replace(/.*\//, ''), ...path.keys].filter(Boolean).join('.'),
      change: side ? 'added' : 'removed',
      breaking: !side,
      explanation: `It ${side ? 'is' : 'was'} one way to import \`${path.entry}\`.`,
    });
  }

  /** `require` returns what `export =` names, but an object that holds a default export. */
  private assignment(): void {
    const [was, is] = both(this.paths, (paths) => paths.get('default'));
    const [wasAssigned, isAssigned] = both(this.modules, (module) => Boolean(module.isAssigned));
    if (!was || !is || wasAssigned === isAssigned) return;
    // A build may make the one of the other, and a dual package has both.
    const plain = wasAssigned ? 1 : 0;
    const offer = offerAt(this.alignment.catalogues[plain].version, this.subpath);
    if (offer?.isDual || (isSource(this.modules[plain]) && !isSource(this.modules[plain ? 0 : 1])))
      return;
    const [before, after] = [wasAssigned, isAssigned].map(
      (assigned) => `export ${assigned ? '=' : 'default'} ${is.entry}`,
    );
    this.add([was, is], {
      before,
      after,
      change: isAssigned ? 'generalised' : 'narrowed',
      breaking: wasAssigned,
      explanation: `\`require\` now returns ${isAssigned ? 'it' : 'an object whose `default` it is'}.`,
    });
  }
}

export function importChanges(alignment: Alignment): Finding[] {
  return [...alignment.modules[0]].flatMap(([subpath, older]) => {
    const newer = alignment.modules[1].get(subpath);
    return newer ? new ModuleComparison(alignment, subpath, [older, newer]).findings : [];
  });
}

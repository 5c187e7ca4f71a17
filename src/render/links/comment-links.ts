// Where `{@link name}` or `@see name` leads: to an entry, to another library, or off the site.

import { type LinkTarget, parseLinkTarget } from '../../library/prose/link-target.ts';
import { isEntry, type Library } from '../../library/model.ts';
import { baseName } from '../../library/names.ts';
import type { RoutedLibrary, RoutedPage } from '../../library/addresses/routes.ts';
import type { Target } from '../../library/type.ts';
import { Places } from '../api/places.ts';
import { nodeGlobal, outsideHref } from '../outside/outside-links.ts';
import { References } from './references.ts';

/** A link with no `href` names something real that has no page, and is no mistake. */
export interface Destination {
  href?: string;
}

const at = (href: string | false | undefined) => (href ? { href } : undefined);

const packageOf = (source: string) => /^(@[^/]+\/)?[^/]+/.exec(source)?.[0] ?? source;

const PLATFORM = { packageName: 'typescript', file: '' };

export class CommentLinks {
  private readonly libraries: RoutedLibrary[];
  private readonly references = new Map<Library, References>();
  private readonly urlOf: (path: string, anchor?: string) => string;
  private places?: Places;

  constructor(libraries: RoutedLibrary[], urlOf: (path: string, anchor?: string) => string) {
    this.libraries = libraries;
    this.urlOf = urlOf;
    for (const { library, pages } of libraries)
      this.references.set(library, new References(pages, urlOf));
  }

  /** An entry of this library, by any of its names. */
  entry(library: Library, name: string): string | undefined {
    return this.references.get(library)?.find(name);
  }

  /** `from` is the entry in whose docs it stands. None if it names nothing. */
  find({ library, page }: RoutedPage, written: string, from = ''): Destination | undefined {
    const own = this.references.get(library);
    const blocks = from ? own?.entriesNamed(from) : page.blocks.filter((block) => !isEntry(block));
    const meant = blocks
      ?.flatMap(({ links = [] }) => links)
      .find((link) => link.written === written)?.target;
    const link = parseLinkTarget(written);
    const { source, name, isGlobal } = link;
    // A file need not import an entry to link to it, so a global of the same name comes second.
    const isSure = isGlobal || (meant?.from && meant.from.packageName !== 'typescript');
    const byCompiler = meant?.name ? at(this.hrefOf(meant, library)) : undefined;
    if (meant && (isSure || (byCompiler && !meant.from))) return byCompiler ?? {};
    // `Maybe#fantasy-land/map` and `fp/map` may be names as they stand.
    const nearby = source
      ? own?.named(written)
      : own?.find(name, isGlobal ? '' : from, page.module);
    return (
      at(nearby) ??
      (source ? this.inSource(library, source, name) : this.inOthers(library, link)) ??
      byCompiler ??
      (source ? undefined : this.global(library, link)) ??
      (meant && {})
    );
  }

  private hrefOf(target: Target, library: Library): string | undefined {
    const { name, from } = target;
    const own = this.references.get(library);
    if (!from) return own?.named(name) ?? own?.named(name.replace(/#constructor$/, ''));
    const place = (this.places ??= new Places(this.libraries)).find(target, library);
    return place ? this.urlOf(place.page.path, place.anchor) : outsideHref(target, library);
  }

  /** `source` is a module of this library, a package, or a module of one. */
  private inSource(library: Library, source: string, name: string): Destination | undefined {
    const own = this.references.get(library);
    const packageName = packageOf(source);
    const module = source.slice(packageName.length + 1);
    const routed = this.libraries.find((one) => one.library.packageName === packageName);
    const here = own?.inModule(source, name);
    if (here) return { href: here };
    if (routed) {
      const there = this.references.get(routed.library);
      const whole = name ? there?.find(name) : !module && this.urlOf(routed.path);
      return at((module && there?.inModule(module, name)) || whole);
    }
    const outside = outsideHref({ name, from: { packageName, file: '' } }, library);
    if (outside || library.dependencies?.includes(packageName)) return { href: outside };
    // JSDoc's `@module` may give a module any name.
    return at(name && !own?.inModule(source, '') && own?.find(name));
  }

  private inOthers(library: Library, { name }: LinkTarget): Destination | undefined {
    // TSDoc writes `package#Name`.
    const [, packageName, within] = /^([^#.]+)#(.+)/.exec(name) ?? [];
    for (const [other, references] of this.references) {
      const url =
        within && other.packageName === packageName
          ? references.find(within)
          : (name !== baseName(name) && other !== library && references.find(name)) ||
            (library.dependencies?.includes(other.packageName ?? '') && references.named(name));
      if (url) return { href: url };
    }
    const isOfPackage = packageName && within && library.dependencies?.includes(packageName);
    return isOfPackage ? this.inSource(library, packageName, within) : undefined;
  }

  /** Also where no compiler has read the comment. */
  private global(library: Library, { name, isGlobal }: LinkTarget): Destination | undefined {
    const isOwn = this.references.get(library)?.named(name.replace(/[.#].*/, ''));
    if (isOwn || !(isGlobal || /^\p{Lu}/u.test(name))) return undefined;
    const target = nodeGlobal(name) ?? { name, from: PLATFORM };
    // An address for every name would make a link of any mistake.
    return at(outsideHref(target, isGlobal ? library : {}));
  }
}

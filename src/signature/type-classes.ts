import { normalName } from './spellings.ts';
import {
  CLASS_OF_METHOD,
  CLASS_SYNONYMS,
  INSTANCES,
  LAW_ONLY_CLASSES,
  SUPERCLASSES,
} from '../library/facts.ts';
import type { Instance } from '../library/model.ts';

const superclasses = new Map(Object.entries(SUPERCLASSES));
const synonyms = new Map(Object.entries(CLASS_SYNONYMS));

export const normalClass = (name: string): string => synonyms.get(name) ?? name;

/** The class itself and all that it implies. */
export function impliedClasses(name: string): string[] {
  const className = normalClass(name);
  return [className, ...(superclasses.get(className) ?? []).flatMap(impliedClasses)];
}

/** `Maybe#fantasy-land/map` makes Maybe a Functor. */
export function instanceShownBy(entryName: string): Instance | null {
  const found = /^(.+?)(?:#|\.prototype\.|\.)fantasy-land\/(\w+)$/.exec(entryName);
  const method = found?.[2] ?? '';
  const className = Object.hasOwn(CLASS_OF_METHOD, method) && CLASS_OF_METHOD[method];
  return found?.[1] && className ? [found[1], className] : null;
}

/** Which types belong to which classes: the built-in facts and those given. */
export class TypeClasses {
  readonly #byType = new Map<string, Set<string>>();
  readonly #classNames = new Set(superclasses.keys());

  constructor(instances: Iterable<Instance>) {
    for (const [type, classes] of Object.entries(INSTANCES)) this.#add(type, classes);
    for (const [type, className] of instances) this.#add(normalName(type), [className]);
  }

  /** Undefined for a type of which nothing is known. */
  classesOf(type: string): ReadonlySet<string> | undefined {
    return this.#byType.get(type);
  }

  instancesOf(className: string): string[] {
    return [...this.#byType].filter(([, has]) => has.has(className)).map(([type]) => type);
  }

  isClass(name: string): boolean {
    return this.#classNames.has(normalClass(name));
  }

  #add(type: string, classes: string[]): void {
    const known = this.#byType.get(type) ?? new Set();
    for (const className of classes.flatMap(impliedClasses)) {
      known.add(className);
      this.#classNames.add(className);
    }
    for (const className of LAW_ONLY_CLASSES) {
      if (superclasses.get(className)?.every((parent) => known.has(parent))) known.add(className);
    }
    this.#byType.set(type, known);
  }
}

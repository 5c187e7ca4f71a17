// What stands in `{@link …}`, in the notations of JSDoc, TSDoc and TypeDoc.

import type { Target } from '../type.ts';

export interface LinkTarget {
  /** A package, a module or a file: what stands before `!`, in quotes, or after `module:`. */
  source?: string;
  /** Written `!Name`. */
  isGlobal?: boolean;
  /** As an entry would be named: `Pool#idle`, `Unit.ZERO`, `#idle`. Empty for a whole module. */
  name: string;
}

/** What the compiler says that a link means. A target with no name is real, but has no page. */
export interface ResolvedLink {
  written: string;
  target: Target;
}

const SOURCES = [
  /^"([^"]*)"(?:[!.#~]|$)/, // "pond".Carp
  /^module:"([^"]*)"(?:[.#~]|$)/,
  /^module:([^.#~]+)(?:[.#~]|$)/, // module:pond/fish.Carp
  /^([^!"[(<]+)!/, // pond!Carp
  /^((?:@|\.\.?\/)[^#]+)(?:#|$)/, // @farm/pond#Carp
  /^((?!fantasy-land\/)[\w-]+(?:\/[\w-]+)+)(?:[.#~]|$)/, // pond/fish.Carp
];

function nameOf(path: string): string {
  return (
    path
      .replace(/\(([^():]+):\s*instance\)/g, '#$1')
      .replace(/\(([^():]+):\s*constructor\)/g, '$1#constructor')
      .replace(/\(([^():]+):\s*\w+\)/g, '$1')
      .replace(/(^|[.#~])(event|external):/g, '$1')
      .replace(/\.prototype\.|::/g, '#')
      // Type arguments, a call's, and TypeDoc's choice among namesakes.
      .replace(/(?<=.)\.?<.*>/s, '')
      .replace(/(?<=.)(:\w*(\(\d+\))?|\(.*\)|(\[\])+)$/s, '')
      .replace(/\[(["'])(.*?)\1\]/g, '#$2')
      .replace(/"([^"]*)"/g, '$1')
      .replace(/(?<=[\w$])\[/g, '#[')
      .replace(/^this\.|\.#/g, '#')
      .replaceAll('~', '.')
  );
}

export function parseLinkTarget(written: string): LinkTarget {
  const text = written.replaceAll('`', '');
  if (/^!./.test(text)) return { isGlobal: true, name: nameOf(text.slice(1)) };
  const [prefix = '', source] = SOURCES.map((form) => form.exec(text)).find(Boolean) ?? [];
  return { ...(source && { source }), name: nameOf(text.slice(prefix.length)) };
}

/** What a reader sees of a link with no label: its target, less the marks that only tools need. */
export function linkWords(written: string): string {
  const { source, name } = parseLinkTarget(written);
  if (/:\/\/|^mailto:/.test(written) || !/^!|[!"]|:(?!:)/.test(written)) return written;
  const isModule = source && (written.startsWith('"') || !name);
  return isModule ? [source, name].filter(Boolean).join('.') : name;
}

/** `Pool#[Symbol.iterator]` as `Pool` and `#[Symbol.iterator]`. */
export const stepsOf = (name: string): string[] => name.match(/[.#]?(\[[^\]]*\]|[^.#]+)/g) ?? [];

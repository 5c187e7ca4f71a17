// Doc comments that were plainly written for users, and reached no page. Most packages document
// their inner workings too, so a comment counts only with some sign that it is public.

import { resolve } from 'node:path';
import { type Entry, type Problem, proseOf } from '../../library/model.ts';
import { baseName } from '../../library/names.ts';
import { locationAt } from '../../library/source-text.ts';
import type { PackageText } from './package-text.ts';

/** Fewer may be an accident of any package. */
const MANY = 5;
/** Of the comments that the site shows. */
const NOTABLE_SHARE = 0.1;

const HIDDEN =
  /@(private|internal|ignore|hidden|protected|inner|license|module|file\w*|typedef|callback|event)\b|@(api|access)\s+private/;
const MARKED_PUBLIC = /@public\b|@(api|access)\s+public/;
const FOR_USERS = /@(example|since|category|static|method)\b/;
const MEMBER_OF = /@member[oO]f!?\s+(?:module:)?([\w$.]+)/;

const ASSIGNED = /^(?:module\.)?([\w$]+)(?:\.prototype)?\.([\w$]+)\s*=[^=]/;
const DECLARED =
  /^(export\s+)?(?:default\s+)?(?:declare\s+)?(?:async\s+)?(?:abstract\s+)?(?:function\*?|class|interface|type|enum|const|let|var)\s+([\w$]+)/;
const PROPERTY =
  /^(?:static\s+|async\s+)*(?!(?:if|for|while|switch|return)\b)([\w$]+)\s*(?:\([^()]*\)\s*\{|:\s*(?:async\s+)?(?:function\b|\())/;

interface Found {
  source: PackageText;
  offset: number;
  line: number;
  comment: string;
  name: string;
  /** What it is put on. */
  owner?: string;
  isExported: boolean;
  isMember: boolean;
}

function* commentsIn(source: PackageText): Generator<Found> {
  const { text } = source;
  const listed = /module\.exports ?= ?(\{[^}]*\}|[\w$]+)/.exec(text)?.[1]?.split(/[^\w$]+/) ?? [];
  let [end, line, counted] = [0, 1, 0];
  for (let offset; (offset = text.indexOf('/**', end)) >= 0;) {
    end = text.indexOf('*/', offset + 2) + 2;
    if (end < 2) return;
    line += text.slice(counted, offset).split('\n').length - 1;
    counted = offset;
    const comment = text.slice(offset, end);
    const code = text.slice(end, end + 200).trimStart();
    const [, target, member] = ASSIGNED.exec(code) ?? [];
    const [, exported, declared] = DECLARED.exec(code) ?? [];
    const name =
      /@(?:name|method|function)[ \t]+(?:[\w$]+[.#])*([\w$]+)/.exec(comment)?.[1] ??
      declared ??
      (member === 'exports' ? /([^/.]+)\.\w+$/.exec(source.path)?.[1] : member) ??
      PROPERTY.exec(code)?.[1];
    if (!name || name.startsWith('_') || HIDDEN.test(comment)) continue;
    const isExported =
      Boolean(exported) || [target, member].includes('exports') || listed.includes(name);
    const owner = MEMBER_OF.exec(comment)?.[1] ?? target;
    yield { source, offset, line, comment, name, owner, isExported, isMember: !declared };
  }
}

export interface Shown {
  entries: Entry[];
  /** Whether a file may be meant for users, though no entry point leads to it. */
  isStranded: (source: PackageText) => boolean;
  /** The package computes its exports, so any of its functions may be one. */
  isComputed: boolean;
  /** Whether the README calls or imports a name. */
  isAdvertised: (name: string) => boolean;
}

export function lostComments(sources: PackageText[], shown: Shown): Problem[] {
  const { entries, isStranded, isAdvertised, isComputed } = shown;
  const names = new Set(entries.flatMap(({ name, knownAs = [] }) => [baseName(name), ...knownAs]));
  const holders = new Set(
    entries.flatMap(({ name, kind, imported }) =>
      imported && kind !== 'interface' && kind !== 'type' ? [baseName(name), imported.binding] : [],
    ),
  );
  const documented = entries.filter((entry) => proseOf(entry).length > 0).length;
  const lines = new Set(
    entries.flatMap(proseOf).map(({ file, line }) => `${resolve(file)}:${line}`),
  );
  // A comment may stand under another name than its code has.
  const isShown = ({ source, line, comment }: Found) =>
    comment.split('\n').some((_, i) => lines.has(`${source.file}:${line + i}`));
  const absent = sources
    .flatMap((source) => [...commentsIn(source)])
    .filter((found) => !names.has(found.name) && !isShown(found));
  const marked = absent.filter(
    ({ comment, owner = '', name, isExported }) =>
      holders.has(baseName(owner)) ||
      (MARKED_PUBLIC.test(comment) && (isExported || documented < MANY)) ||
      (isExported && isAdvertised(name)),
  );
  // These signs are weaker, so they count only where most of the docs are lost.
  const doubtful = absent.filter(
    ({ source, comment, isExported, isMember }) =>
      (isComputed && (isExported || isMember)) ||
      (isExported && (isStranded(source) || FOR_USERS.test(comment))),
  );
  const lost = [...new Set([...marked, ...(doubtful.length > documented ? doubtful : [])])];
  const [first] = lost;
  if (!first || lost.length < Math.max(MANY, documented * NOTABLE_SHARE)) return [];
  const { file, text } = first.source;
  return [
    {
      ...locationAt({ text, file, line: 1, columns: [] }, first.offset),
      severity: 'warning',
      message: `${lost.length} doc comments that look public reached no page, such as this one of ${first.name}. If users can reach them, name their files with "files" in sigdoc.config.json. If not, mark them @internal, or list their files in "exclude".`,
    },
  ];
}

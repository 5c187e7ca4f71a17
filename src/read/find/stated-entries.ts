// Joins the entry points that an author has listed to those that the package exports.

import { basename, posix } from 'node:path';
import { pathWithin } from '../disk/folders.ts';
import type { EntryPoint } from './package-api.ts';
import { modulePath, withoutExtension } from './paths.ts';

/** A file that the package does not export by itself is called by its path. */
export function entryPointOf(root: string, file: string, exported: EntryPoint[]): EntryPoint {
  const known = exported.find((entryPoint) => entryPoint.file === file);
  const subpath = known?.subpath ?? modulePath(pathWithin(root, file) ?? basename(file));
  return { file, subpath, ...(!known && { isUnlisted: true }) };
}

/**
 * What `exports` lists by name stays, since users can import it. What a `*` swept up gives way to
 * the author's list. A listed file takes the place of another that has the same subpath.
 */
export function withStated(root: string, exported: EntryPoint[], files: string[]): EntryPoint[] {
  if (files.length === 0) return exported;
  const kept = exported.filter(({ file, wildcard }) => !wildcard || files.includes(file));
  const all = new Map(kept.map((entryPoint) => [entryPoint.subpath, entryPoint]));
  for (const file of files) {
    const entryPoint = entryPointOf(root, file, exported);
    if (!entryPoint.isUnlisted) continue;
    const rival = all.get(entryPoint.subpath);
    if (rival && !files.includes(rival.file)) all.set(rival.subpath, { ...rival, file });
    else {
      const whole = withoutExtension(pathWithin(root, file) ?? posix.basename(file));
      const subpath = rival ? whole : entryPoint.subpath;
      all.set(subpath, { ...entryPoint, subpath });
    }
  }
  return [...all.values()];
}

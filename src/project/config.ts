import { closest } from 'fastest-levenshtein';
import { findNodeAtLocation, getNodeValue } from 'jsonc-parser';
import type { z } from 'zod';
import { UserError } from '../library/user-error.ts';
import { readJsonFile } from '../read/disk/json-file.ts';
import { acceptedBreakSchema } from './accepted-schema.ts';
import { type Config, configSchema, librarySchema, linkSchema } from './config-schema.ts';

type Issue = z.core.$ZodIssue;

/** A library is a string or an object; if it is an object, its own faults are the useful ones. */
function innermost(issue: Issue): Issue[] {
  if (issue.code !== 'invalid_union') return [issue];
  const specific = issue.errors.find((issues) =>
    issues.some((i) => i.path.length > 0 || i.code === 'unrecognized_keys'),
  );
  return (
    specific?.flatMap((inner) => innermost({ ...inner, path: [...issue.path, ...inner.path] })) ?? [
      issue,
    ]
  );
}

function describe(issue: Issue): { path: PropertyKey[]; message: string } {
  const { path } = issue;
  if (issue.code === 'unrecognized_keys') {
    const [key = ''] = issue.keys;
    const schema =
      path[0] === 'acceptedBreaks'
        ? acceptedBreakSchema
        : path[0] === 'links'
          ? linkSchema
          : path.length > 0
            ? librarySchema
            : configSchema;
    const keys = Object.keys(schema.shape);
    const lower = key.toLowerCase();
    // `siteUrl` is nearer to `url` than a count of edits would say.
    const meant = closest(key, keys);
    const contained = keys.find((known) => lower.includes(known.toLowerCase()));
    const nearest = Math.abs(meant.length - key.length) <= 1 ? meant : (contained ?? meant);
    return { path: [...path, key], message: `unknown key "${key}". Did you mean "${nearest}"?` };
  }
  const name = path.length > 0 ? `"${path.join('.')}"` : 'the configuration';
  if (issue.code === 'invalid_type') {
    const expected = issue.expected === 'record' ? 'object' : issue.expected;
    return {
      path,
      message: `${name} must be ${/^[aeiou]/.test(expected) ? 'an' : 'a'} ${expected}.`,
    };
  }
  if (issue.code === 'too_small') return { path, message: `${name} must not be empty.` };
  const reason =
    issue.message === 'Invalid input'
      ? 'must be a string, or an object with a "source"'
      : issue.message;
  return { path, message: `${name} ${reason}.` };
}

export function readConfig(file: string): Config {
  const { tree, placeOf } = readJsonFile(file);
  const parsed = configSchema.safeParse(getNodeValue(tree));
  if (parsed.success) return parsed.data;
  const lines = parsed.error.issues.flatMap(innermost).map((issue) => {
    const { path, message } = describe(issue);
    const at = (keys: PropertyKey[]) =>
      findNodeAtLocation(
        tree,
        keys.map((key) => (typeof key === 'number' ? key : String(key))),
      );
    const node = at(path) ?? at(path.slice(0, -1)) ?? tree;
    return `${placeOf((node.parent?.type === 'property' ? node.parent : node).offset)}: ${message}`;
  });
  throw new UserError(lines.join('\n'));
}

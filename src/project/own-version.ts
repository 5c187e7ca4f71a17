// A digest of all that computes a cached result: sigdoc's code, its dependencies, and Node.

import { existsSync, readdirSync, readFileSync, realpathSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { digestOf, unrecorded } from '../read/disk/disk.ts';
import { installedAt } from '../read/disk/folders.ts';

const CODE = dirname(dirname(fileURLToPath(import.meta.url)));

/** The version alone would miss a patched or linked copy. The compiled pages read nothing. */
function codeIn(folder: string): string[] {
  return readdirSync(folder, { withFileTypes: true }).flatMap((item) => {
    const path = join(folder, item.name);
    if (item.isDirectory()) return path === join(CODE, 'site') ? [] : codeIn(path);
    return /(?<!\.d|\.test)\.(js|ts|json)$/.test(path) ? [readFileSync(path, 'latin1')] : [];
  });
}

function versionsFrom(root: string, versions = new Map<string, string>()): Map<string, string> {
  const file = join(root, 'package.json');
  if (versions.has(root) || !existsSync(file)) return versions;
  const { name, version, dependencies } = JSON.parse(readFileSync(file, 'utf8')) as {
    name: string;
    version: string;
    dependencies?: object;
  };
  versions.set(root, `${name}@${version}`);
  for (const dependency of Object.keys(dependencies ?? {})) {
    const folder = installedAt(dependency, root);
    if (folder) versionsFrom(folder, versions);
  }
  return versions;
}

let known: string | undefined;

export function ownVersion(): string {
  return (known ??= unrecorded(() => {
    const packages = versionsFrom(realpathSync(dirname(CODE))).values();
    return digestOf([process.version, ...packages, ...codeIn(CODE)].join('\0'));
  }));
}

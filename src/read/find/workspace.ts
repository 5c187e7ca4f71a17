// The packages of an npm, Yarn, pnpm, Lerna or Deno workspace.

import { dirname, join } from 'node:path';
import { UserError } from '../../library/user-error.ts';
import { findFiles, isFile, namesIn, realPath } from '../disk/disk.ts';
import { foldersUp, isInstalled } from '../disk/folders.ts';
import { readJsonValue } from '../disk/json-file.ts';
import { asRecord, glanceAtManifest, MANIFESTS, textsIn } from '../disk/manifest.ts';
import { displayPath, readText } from '../disk/text-file.ts';
import { declaredFiles } from './declared.ts';

async function patternsOf(root: string): Promise<string[]> {
  const [pnpm, lerna] = [join(root, 'pnpm-workspace.yaml'), join(root, 'lerna.json')];
  if (isFile(pnpm)) {
    const document = (await import('yaml')).parseDocument(readText(pnpm));
    const [error] = document.errors;
    if (!error) return textsIn(asRecord(document.toJS()).packages);
    const { line = 1, col = 1 } = error.linePos?.[0] ?? {};
    throw new UserError(`${displayPath(pnpm)}:${line}:${col}: not valid YAML. Correct it there.`);
  }
  const { workspaces } = glanceAtManifest(root);
  if (workspaces.length > 0 || !isFile(lerna)) return workspaces;
  return textsIn(asRecord(readJsonValue(lerna)).packages ?? 'packages/*');
}

/** Nx, Angular and others list their packages elsewhere. A root with no code of its own is such a one. */
function usualPatterns(root: string): string[] {
  const manifest = glanceAtManifest(root);
  if (!isFile(manifest.file) || declaredFiles(manifest).length > 0) return [];
  const hasCode = namesIn(root, /^(src|lib|(index|mod)\.[\w.]*[jt]sx?)$/).length > 0;
  return hasCode ? [] : namesIn(root, /^(packages|projects|libs)$/).map((name) => `${name}/*`);
}

/** The folders of a workspace's packages, private ones too; none if `root` is no workspace. */
export async function membersOf(root: string): Promise<string[]> {
  if (isInstalled(root)) return [];
  const listed = await patternsOf(root);
  const patterns = listed.length > 0 ? listed : usualPatterns(root);
  if (patterns.length === 0) return [];
  const manifests = patterns.map(
    (pattern) => `${pattern.replace(/\/+$/, '')}/{${MANIFESTS.join()}}`,
  );
  const folders = findFiles(root, manifests, ['**/node_modules/**']).map((file) =>
    realPath(dirname(join(root, file))),
  );
  return [...new Set(folders)].filter((folder) => folder !== root);
}

/** The folder of each package in the workspace that `root` belongs to, by name. */
export async function siblingsOf(root: string): Promise<Map<string, string>> {
  for (const folder of isInstalled(root) ? [] : foldersUp(root)) {
    const members = await membersOf(folder);
    if (members.length === 0 || (folder !== root && !members.includes(root))) continue;
    return new Map(
      [folder, ...members].map((member) => [glanceAtManifest(member).name ?? member, member]),
    );
  }
  return new Map();
}

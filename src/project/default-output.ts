// Where the site goes when nobody says. Most packages build into `dist`, and publish it.

import { join } from 'node:path';
import { isFile, namesIn } from '../read/disk/disk.ts';
import { readJsonValue } from '../read/disk/json-file.ts';
import { asRecord, textsIn } from '../read/disk/manifest.ts';
import { OUTPUT_RECORD } from '../library/addresses/routes.ts';

const PATH_FIELDS =
  'main module browser types typings typesVersions exports imports bin files unpkg jsdelivr publishConfig';
const IN_DIST = /^(\.?\/)?dist(\/|$)/;

function manifestClaimsDist(folder: string): boolean {
  const manifest = asRecord(readJsonValue(join(folder, 'package.json')));
  const paths = textsIn(PATH_FIELDS.split(' ').map((field) => manifest[field]));
  const buildsThere = /--(out-?dir|outfile|declarationDir)[ =](\.\/)?dist\b(?!-)/i;
  return (
    paths.some((path) => IN_DIST.test(path)) ||
    textsIn(manifest.scripts).some((script) => buildsThere.test(script))
  );
}

async function tsconfigClaimsDist(folder: string): Promise<boolean> {
  if (namesIn(folder, /^[tj]sconfig.*\.json$/).length === 0) return false;
  const { readTsconfigs } = await import('../read/find/tsconfig.ts');
  const { withCompiler } = await import('../read/compiler/compiler.ts');
  const configs = await withCompiler((compiler) => readTsconfigs(folder, compiler));
  return configs.some(({ outputs }) => outputs.some((path) => IN_DIST.test(path)));
}

export async function defaultOutput(folder = process.cwd()): Promise<string> {
  return manifestClaimsDist(folder) || (await tsconfigClaimsDist(folder)) ? '_site' : 'dist';
}

/** Where a site was built by default, now or under other settings. */
export async function builtOutput(folder = process.cwd()): Promise<string> {
  const [only, other] = ['_site', 'dist'].filter((name) =>
    isFile(join(folder, name, OUTPUT_RECORD)),
  );
  return only && !other ? only : defaultOutput(folder);
}

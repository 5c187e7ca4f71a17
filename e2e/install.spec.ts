// The package as an author gets it, outside this checkout.

import { execFileSync } from 'node:child_process';
import { cpSync, existsSync, readdirSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { ROOT } from '../test/packages.ts';
import { folderWith, SHAPES } from '../test/workspace.ts';
import { expect, results, test } from './fixtures.ts';

test.setTimeout(600_000);

// Without what npm scripts add, `node` is the system's.
const systemEnv = {
  ...Object.fromEntries(
    Object.entries(process.env).filter(
      ([name]) => !/^npm_(package|lifecycle|config_local)|^FORCE_COLOR$/.test(name),
    ),
  ),
  PATH: process.env.PATH.split(delimiter)
    .filter((folder) => !folder.includes('node_modules'))
    .join(delimiter),
};
const run = (cwd, command, ...args) =>
  execFileSync(command, args, { cwd, env: systemEnv, encoding: 'utf8', stdio: 'pipe' });

function install(from, ...flags) {
  const cwd = folderWith(SHAPES);
  run(
    cwd,
    'npm',
    'install',
    '--save-dev',
    '--no-audit',
    '--no-fund',
    '--prefer-offline',
    ...flags,
    from,
  );
  return cwd;
}

async function expectSearchable(page, { origin }) {
  await page.goto(`${origin}/search/?q=[x] -> Maybe x`);
  await results(page)
    .getByRole('link', { name: /^corner/ })
    .click();
  await expect(page).toHaveURL(`${origin}/#corner`);
  await expect(page.locator('#corner')).toContainText('first vertex');
}

test('from the tarball, on the system’s Node and on the one for development', async ({
  page,
  servers,
}) => {
  const store = folderWith();
  const listing = run(
    ROOT,
    'npm',
    'pack',
    '--json',
    '--ignore-scripts',
    '--pack-destination',
    store,
  );
  const paths = JSON.parse(listing.slice(listing.indexOf('[')))[0].files.map(({ path }) => path);
  expect(paths).toContain('sigdoc.schema.json');
  expect(
    paths.filter((path) =>
      /\.(test|spec)\.|^(test|e2e|bench|corpus|dist|lib\/compile)\/|^content\/(?!guide)/.test(path),
    ),
  ).toEqual([]);

  const cwd = install(join(store, readdirSync(store)[0]), '--engine-strict');
  expect(
    ['sanctuary', 'ramda', 'node', 'astro', 'vite'].filter((name) =>
      existsSync(join(cwd, 'node_modules', name)),
    ),
  ).toEqual([]);
  run(cwd, 'npx', 'sigdoc', 'build');
  await expectSearchable(page, await servers.serve(join(cwd, 'dist')));
  run(cwd, process.execPath, 'node_modules/sigdoc/bin/sigdoc.js', 'build', '--out', 'other');
  await expectSearchable(page, await servers.serve(join(cwd, 'other')));
  const declared = join(ROOT, 'node_modules/neverthrow');
  expect(run(cwd, 'npx', 'sigdoc', 'search', '--from', declared, 'a -> Ok a e')).toContain(
    'ok<T, E>(value: T)',
  );
  expect(run(cwd, 'npx', 'sigdoc', 'test')).toBe('1 passed, 0 failed, 0 skipped\n');
  expect(
    run(
      cwd,
      'node',
      '-p',
      "require('sigdoc/hindley-milner-search').init(['id :: a -> a']).search('x -> x')[0].name",
    ),
  ).toBe('id\n');
});

test('from a git URL', async ({ page, servers }) => {
  const repository = folderWith();
  const sources = readdirSync(ROOT).filter(
    (name) => !/^(node_modules|\.git|lib|dist|test-results)$/.test(name),
  );
  for (const name of sources) cpSync(join(ROOT, name), join(repository, name), { recursive: true });
  const git = (...args) =>
    run(
      repository,
      'git',
      '-c',
      'user.name=Test',
      '-c',
      'user.email=test@example.com',
      '-c',
      'commit.gpgsign=false',
      ...args,
    );
  git('init');
  git('add', '.');
  git('commit', '-m', 'Sources');
  const cwd = install(`git+${pathToFileURL(repository)}`);
  run(cwd, 'npx', 'sigdoc', 'build');
  await expectSearchable(page, await servers.serve(join(cwd, 'dist')));
});

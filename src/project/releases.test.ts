import { execFile } from 'node:child_process';
import { existsSync, readdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, expect, onTestFinished, test } from 'vitest';
import { isolatedNpm, startRegistry } from '../../test/registry.ts';
import { BIN, folderWith } from '../../test/workspace.ts';

const [registry, other] = await Promise.all([startRegistry(), startRegistry()]);
afterAll(() => Promise.all([registry.close(), other.close()]));

const offering = (name) => ({ 'index.js': `//# ${name} :: a -> a` });

/** The names in a source, or else the error. It must not block, as the registry is in this process. */
const namesIn = (source, env, cwd = folderWith()) =>
  new Promise((resolve) =>
    execFile(
      process.execPath,
      [BIN, 'search', '--json', '--from', source, ''],
      { cwd, env },
      (error, stdout, stderr) =>
        resolve(
          error ? `${error.code} ${stderr}` : JSON.parse(stdout).results.map(({ name }) => name),
        ),
    ),
  );

test('an exact version is fetched once, with its dependencies and without its scripts', async () => {
  const env = isolatedNpm(registry.url);
  const marker = join(folderWith(), 'ran');
  const scripts = { postinstall: `node -e "fs.writeFileSync(process.env.MARKER, '')"` };
  registry.publish({ name: 'base', version: '1.0.0', scripts }, offering('base'));
  registry.publish(
    { name: 'exact', version: '1.0.0', scripts, dependencies: { base: '1' } },
    offering('one'),
  );
  const cwd = folderWith({ 'package.json': { name: 'mine' } });

  expect(await namesIn('exact@1.0.0', { ...env, MARKER: marker }, cwd)).toEqual(['one']);
  expect(existsSync(marker)).toBe(false);
  expect(readdirSync(cwd)).toEqual(['package.json']);
  const [release, ...drafts] = readdirSync(join(env.SIGDOC_CACHE, 'releases'));
  const installed = join(env.SIGDOC_CACHE, 'releases', release, 'node_modules');
  expect([drafts, existsSync(join(installed, 'base'))]).toEqual([[], true]);

  registry.requests.length = 0;
  expect(await namesIn('exact@1.0.0', env)).toEqual(['one']);
  expect(registry.requests).toEqual([]);

  rmSync(join(installed, 'exact/index.js'));
  expect(await namesIn('exact@1.0.0', env)).toEqual(['one']);
});

test('a tag is looked up each time', async () => {
  const env = isolatedNpm(registry.url);
  registry.publish({ name: 'moving', version: '1.0.0' }, offering('one'));
  expect(await namesIn('moving@latest', env)).toEqual(['one']);
  registry.publish({ name: 'moving', version: '2.0.0' }, offering('two'));
  expect(await Promise.all([namesIn('moving@latest', env), namesIn('moving@^2', env)])).toEqual([
    ['two'],
    ['two'],
  ]);
});

test('a project’s own registry is used, and its releases are kept apart', async () => {
  const env = isolatedNpm(registry.url);
  registry.publish({ name: '@scope/x', version: '1.0.0' }, offering('public'));
  other.publish({ name: '@scope/x', version: '1.0.0' }, offering('own'));
  const project = folderWith({ 'package.json': {}, '.npmrc': `@scope:registry=${other.url}` });
  expect(await namesIn('@scope/x@1.0.0', env)).toEqual(['public']);
  expect(await namesIn('@scope/x@1.0.0', env, project)).toEqual(['own']);
});

test('a workspace’s member has the root’s token beside its own settings', async () => {
  const guarded = await startRegistry('sesame');
  onTestFinished(guarded.close);
  guarded.publish({ name: '@scope/y', version: '1.0.0' }, offering('one'));
  const workspace = folderWith({
    'package.json': { workspaces: ['member'] },
    '.npmrc': `${guarded.url.slice('http:'.length)}:_authToken=sesame`,
    'member/package.json': { name: 'member' },
    'member/.npmrc': `@scope:registry=${guarded.url}`,
  });
  const env = isolatedNpm(registry.url);
  expect(await namesIn('@scope/y@1.0.0', env, join(workspace, 'member'))).toEqual(['one']);
});

test('another system, and peers that conflict or are unpublished, stop nothing', async () => {
  const publish = (name, fields, version = '1.0.0') =>
    registry.publish({ name, version, ...fields }, offering(name));
  publish('peer', {});
  publish('peer', {}, '2.0.0');
  publish('plugin', { peerDependencies: { peer: '1' } });
  publish('torn', { os: ['aix'], cpu: ['s390'], peerDependencies: { peer: '2', plugin: '1' } });
  publish('lonely', { peerDependencies: { unpublished: '1' } });
  publish('broken', { dependencies: { unpublished: '1' } });
  const names = (name) => namesIn(`${name}@1.0.0`, isolatedNpm(registry.url));
  expect(await Promise.all(['torn', 'lonely', 'broken'].map(names))).toEqual([
    ['torn'],
    ['lonely'],
    expect.stringMatching(/lacks a package that it depends on[^]*unpublished/),
  ]);
});

test('a cache that cannot be written only costs time', async () => {
  registry.publish({ name: 'plain', version: '1.0.0' }, offering('one'));
  const SIGDOC_CACHE = join(folderWith({ file: '' }), 'file');
  expect(await namesIn('plain@1.0.0', { ...isolatedNpm(registry.url), SIGDOC_CACHE })).toEqual([
    'one',
  ]);
});

test('a folder of that name, and a name with no version, use no network', async () => {
  const env = isolatedNpm(registry.url);
  registry.requests.length = 0;
  expect(await namesIn('a@1', env, folderWith({ 'a@1/index.js': '//# local :: a' }))).toEqual([
    'local',
  ]);
  expect(await namesIn('absent', env)).toMatch(/^1 error: Cannot find “absent”/);
  expect(await namesIn('a@file:../b', env)).toMatch(/^1 error: .*no file, folder or release/);
  expect(registry.requests).toEqual([]);
});

test('a failure names its cause', async () => {
  const env = isolatedNpm(registry.url);
  registry.publish({ name: 'few', version: '1.0.0' }, offering('one'));
  const closed = await startRegistry();
  await closed.close();
  expect(
    await Promise.all([
      namesIn('absent@1.0.0', env),
      namesIn('few@9', env),
      namesIn('locked@1.0.0', env),
      namesIn('few@1.0.0', isolatedNpm(closed.url)),
      namesIn('few@1.0.0', { ...env, PATH: folderWith() }),
    ]),
  ).toEqual(
    [
      'no such package',
      'no such version',
      'refused access',
      'cannot be reached',
      'npm could not be run',
    ].map((cause) => expect.stringMatching(new RegExp(`^1 error: Cannot fetch .*${cause}`))),
  );
});

import { join } from 'node:path';
import { expect, test } from 'vitest';
import { folderWith } from '../../../test/workspace.ts';
import { routeLibraries } from '../../library/addresses/routes.ts';
import { loadProject } from '../../project/project.ts';
import { loadEarlierVersions } from '../../project/versions.ts';
import { Links } from '../links/links.ts';
import { History } from './history.ts';

/** The first release is the current one. Each is a version and its signatures. */
async function historyOf(...releases) {
  const files = releases.flatMap(([version, ...signatures], n) => [
    [`r${n}/package.json`, { name: 'kit', version }],
    [`r${n}/index.js`, signatures.map((line) => `//# ${line}\n//. Text.\n`).join('\n')],
  ]);
  const [source, ...versions] = releases.map((_, n) => `./r${n}`);
  const folder = folderWith({
    ...Object.fromEntries(files),
    'sigdoc.config.json': { libraries: [{ source, versions }] },
  });
  const project = await loadProject({ sources: [], config: join(folder, 'sigdoc.config.json') });
  const warnings = [];
  const routed = routeLibraries(project.libraries);
  const earlier = await loadEarlierVersions(project, routed[0].library, (m) => warnings.push(m));
  return { history: new History(routed[0], earlier), links: new Links(routed, '/'), warnings };
}

test('versions are put in order, and each entry knows its last change', async () => {
  const { history, links } = await historyOf(
    ['1.12.0', 'size :: Array a -> String', 'back :: Date'],
    ['1.9.0', 'size :: String -> Number', 'old :: a -> a', 'back :: Number'],
    ['1.10.0', 'size :: Date -> Number', 'old :: a -> a', 'brief :: RegExp'],
  );
  expect(history.current.path).toBe('');
  expect(history.steps.map(({ path }) => path)).toEqual([
    'kit@1.10.0-to-1.12.0/-/',
    'kit@1.9.0-to-1.10.0/-/',
  ]);
  expect(
    history.lastChanges(links).map(([{ name }, { label, href }]) => [name, label, href]),
  ).toEqual([
    ['size', 'Type changed in 1.10.0', '/kit@1.9.0-to-1.10.0/-/#size'],
    ['size', 'Type changed between 1.10.0 and 1.12.0', '/kit@1.10.0-to-1.12.0/-/#size'],
  ]);
  // `back` went too, but returned.
  expect(history.goneNames().map(({ href }) => href)).toEqual([
    'kit@1.10.0/-/#brief',
    'kit@1.10.0/-/#old',
  ]);
});

test('a version that is not earlier, or is listed twice, is left out with a warning', async () => {
  const releases = ['2.0.0', '2.0.0', '1.0.0', '1.0.0'].map((version) => [version, 'f :: a']);
  const { history, warnings } = await historyOf(...releases);
  expect(history.earlier.map(({ path }) => path)).toEqual(['kit@1.0.0/-/']);
  expect(warnings.join('\n')).toMatch(/r1 .* not earlier than 2\.0\.0.*\n.*r3 .* listed already/);
});

test.each([undefined, '../../x'])('the version %s is refused', async (version) => {
  await expect(historyOf(['2.0.0', 'f :: a'], [version, 'f :: a'])).rejects.toThrow(
    /r1 has no version such as 1\.2\.3\. Set "version"/,
  );
});

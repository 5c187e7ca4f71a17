import { expect, test } from 'vitest';
import { checkedDiff, diffLibraries, verdictOf } from '../test/changes.ts';
import { library } from '../test/packages.ts';

test('fp-ts 2.13 to 2.16 adds names, and breaks nothing however it respells types', async () => {
  const changes = checkedDiff(
    await library('./corpus/node_modules/fp-ts-2.13'),
    await library('fp-ts'),
  );
  const verdicts = Object.fromEntries(changes.map((change) => [change.name, verdictOf(change)]));
  expect(verdicts).toMatchObject({ 'Array.flatMap': 'added', 'Either.tap': 'added' });
  expect(changes.filter(({ breaking }) => breaking)).toEqual([]);
  // `Lazy` became `LazyArg`, and `A[]` became `Kind<'Array', A>`.
  for (const name of ['Option.getOrElse', 'Array.apFirst'])
    expect(verdicts).not.toHaveProperty([name]);
});

test.each([
  ['hono', '4.6.10', '4.6.14', 0],
  ['valibot', '1.0.0', '1.1.0', 3],
  ['ts-pattern', '5.4.0', '5.5.0', 0],
])('%s %s to %s breaks nothing', async (name, from, to, unproven) => {
  const read = (version) => library(`./corpus/node_modules/${name}-${version}`);
  const changes = diffLibraries(await read(from), await read(to));
  expect(changes.length).toBeGreaterThan(0);
  expect(changes.filter((change) => change.breaking)).toEqual([]);
  expect(changes.filter((change) => change.unproven).length).toBeLessThanOrEqual(unproven);
});

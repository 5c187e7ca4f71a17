import { readFileSync } from 'node:fs';
import semver from 'semver';
import { expect, test } from 'vitest';

const json = (name) => JSON.parse(readFileSync(new URL(`../${name}`, import.meta.url), 'utf8'));

test('every package that sigdoc cannot do without runs on each Node that sigdoc admits', () => {
  const admitted = json('package.json').engines.node;
  const narrower = Object.entries(json('package-lock.json').packages)
    .filter(
      ([, { dev, optional, engines }]) =>
        !dev && !optional && !semver.subset(admitted, engines?.node ?? '*'),
    )
    .map(([path, { engines }]) => `${path}: ${engines.node}`);
  expect(narrower).toEqual([]);
});

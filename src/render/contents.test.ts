import { expect, test } from 'vitest';
import { routeLibraries } from '../library/addresses/routes.ts';
import { Places } from './api/places.ts';
import { groupContents } from './contents.ts';
import { Links } from './links/links.ts';
import { PageContext } from './page-context.ts';

function listedOf(count) {
  const location = { file: 'index.ts', line: 1, column: 1 };
  const blocks = Array.from({ length: count }, (_, i) => ({
    kind: 'type',
    name: `Helper${i}`,
    location,
    signatures: [],
    prose: [],
  }));
  const libraries = routeLibraries([{ name: 'x', format: 'typescript', pages: [{ blocks }] }]);
  const site = { links: new Links(libraries, '/'), places: new Places(libraries) };
  const [group] = groupContents(new PageContext(libraries[0].pages[0], site));
  return [group.label, group.href, group.children.length];
}

test('a crowd of unexported types is one link in the sidebar', () => {
  expect(listedOf(20)).toEqual(['Not exported', '#section:not-exported', 20]);
  expect(listedOf(21)).toEqual(['Not exported', '#section:not-exported', 0]);
});

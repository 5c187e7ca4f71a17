import { expect, test } from 'vitest';
import { routeLibraries } from '../../library/addresses/routes.ts';
import { Links } from './links.ts';
import { ProseRenderer } from '../prose/prose.ts';

const entry = (name, more) => ({ kind: 'function', name, signatures: [], prose: [], ...more });
const blocks = [
  entry('Pool', { otherPaths: ['core.Pool'] }),
  ...['Pool#idle', 'Pool#of', 'Pool.of'].map((name) => entry(name, { owner: 'Pool' })),
  entry('BigPool', { inherited: [{ label: 'idle', target: { name: 'Pool#idle' } }] }),
  entry('BigPool#grow', { owner: 'BigPool' }),
  entry('string', { otherPaths: ['z.string'] }),
  ...['from', 'last', 'A.head', 'A.last', 'B.head', 'B.only'].map((name) => entry(name)),
];
const libraries = routeLibraries([{ name: 'x', format: 'typescript', pages: [{ blocks }] }]);
const prose = new ProseRenderer(libraries[0].pages[0], new Links(libraries, '/'), false);

function render(markdown, from = '') {
  prose.entryName = from;
  return prose.inline(markdown);
}

test.each([
  ['Pool.idle', '', 'Pool#idle'],
  ['Pool.prototype.idle()', '', 'Pool#idle'],
  ['Pool.(idle:instance)', '', 'Pool#idle'],
  ['core.Pool#idle', '', 'Pool#idle'],
  ['Pool.of', '', 'Pool.of'],
  ['Pool#of', '', 'Pool#of'],
  ['Pool<T>', '', 'Pool'],
  ['z.string', '', 'string'],
  ['idle', 'Pool#of', 'Pool#idle'],
  ['#of', 'Pool#idle', 'Pool#of'],
  ['this.idle', 'BigPool#grow', 'Pool#idle'],
  ['last', 'A.head', 'A.last'],
  ['last', 'B.head', 'last'],
  ['only', '', 'B.only'],
])('{@link %s} in %j is %s', (target, from, name) => {
  expect(render(`{@link ${target}}`, from)).toContain(`href="/#${encodeURIComponent(name)}"`);
});

test.each([
  ['{@link head}', '<code>head</code>'],
  ['{@link Pool.from}', '<code>Pool.from</code>'],
  ['{@link Gone | the <old> `way`}', 'the &lt;old&gt; <code>way</code>'],
  ['[a label]{@link Gone}', 'a label'],
  ['{@linkplain Gone}', 'Gone'],
])('%s leads nowhere, and reads as %s', (markdown, html) => {
  expect(render(markdown)).toBe(html);
});

test('a global is not taken for an entry that ends like it', () => {
  expect(render('{@link Array.from}')).toMatch(/href="https:[^"]*\/Array\/from"/);
});

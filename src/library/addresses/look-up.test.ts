import { expect, test } from 'vitest';
import { lookUp } from './look-up.ts';

const page = (path, module, entries, sections = []) => ({
  path,
  module,
  entries: entries.map((names) => names.split(' ')),
  sections,
});

const SITE = [
  {
    slug: 'dates',
    path: 'dates/',
    pages: [
      page('dates/', undefined, [], ['usage']),
      page(
        'dates/days/',
        undefined,
        ['addDays', 'string z.string', 'Pool core.Pool', 'Pool#idle', 'Interval', 'interval'],
        ['section:days'],
      ),
      page('dates/fp/', 'fp', ['fp.addDays', 'fp.map']),
      page('dates/locale/', 'locale', ['locale.enUS']),
    ],
  },
  { slug: 'other', path: 'other/', pages: [page('other/', undefined, ['addDays', 'only'])] },
];

test.each([
  ['dates/addDays/#addDays.addDays', 'dates/days/#addDays'],
  ['dates/addDays/index.html#addDays', 'dates/days/#addDays'],
  ['dates/addDays/', 'dates/days/#addDays'],
  ['dates/addDays/#section:helpers', 'dates/days/#addDays'],
  ['dates/addDays/#addDays.default', 'dates/days/#addDays'],
  ['dates/fp-addDays/#fp/addDays.addDays', 'dates/fp/#fp.addDays'],
  ['dates/fp-addDays/', 'dates/fp/#fp.addDays'],
  ['dates/en-US/', 'dates/locale/#locale.enUS'],
  ['dates/external/#external.string', 'dates/days/#string'],
  ['dates/types/#types.Interval', 'dates/days/#Interval'],
  ['dates/#interval', 'dates/days/#interval'],
  ['dates/#Interval_2', 'dates/days/#Interval'],
  ['dates/#fp', 'dates/fp/'],
  ['dates/#map', 'dates/fp/#fp.map'],
  ['dates/#Pool.idle', 'dates/days/#Pool#idle'],
  ['dates/#Pool#gone', 'dates/days/#Pool'],
  ['dates/#section:days', 'dates/days/#section:days'],
  ['dates/#user-content-Usage', 'dates/#usage'],
  ['dates/FP', 'dates/fp/'],
  ['#only', 'other/#only'],
  // TypeDoc's addresses.
  ['classes/Pool.html', 'dates/days/#Pool'],
  ['classes/core.Pool.html#idle-1', 'dates/days/#Pool#idle'],
  ['classes/pool#inherited', 'dates/days/#Pool'],
  ['interfaces/Interval/', 'dates/days/#Interval'],
  ['functions/interval-1.html', 'dates/days/#interval'],
  ['functions/fp.addDays.html#adddays', 'dates/fp/#fp.addDays'],
  ['functions/other.addDays.html', 'other/#addDays'],
  ['variables/locale_en-US.enUS.html', 'dates/locale/#locale.enUS'],
  ['modules/fp.html', 'dates/fp/'],
  ['modules/fp.html#adddays', 'dates/fp/#fp.addDays'],
  ['modules/other.html', 'other/'],
  ['modules.html#only', 'other/#only'],
  ['hierarchy.html', ''],
  ['index.html#md:usage', 'dates/#usage'],
  ['classes/Queue.html#idle', undefined],
  // Another owner's member, another library's entry and an earlier version are no matches.
  ['dates/gone/#Queue#idle', undefined],
  ['dates/gone/#only', undefined],
  ['dates@1.0.0/#addDays', undefined],
])('%s leads to %s', (address, expected) => {
  const [path, anchor = ''] = address.split(/#(.*)/);
  const place = lookUp(SITE, path, anchor);
  expect(place && place.path + (place.anchor ? `#${place.anchor}` : '')).toBe(expected);
});

test.each(['a.js/', 'a.js', 'a.js/-/', 'a.js/-', 'a.js/-/index.html'])('%s is one page', (path) => {
  const page = { path: 'a.js/-/', entries: [], sections: ['use'] };
  const library = { slug: 'a.js', path: page.path, pages: [page] };
  expect(lookUp([library], path, 'section:Use')).toEqual({ path: page.path, anchor: 'use' });
  expect(lookUp([library], path, 'gone')).toEqual({ path: page.path });
});

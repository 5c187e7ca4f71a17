// Values a little different from the reader's. A function whose result never changes with them
// ignores that argument, and one whose result seldom does may have been right by luck.

import type { Primitive, Value } from '../../search/query/values.ts';

const primitive = (value: Primitive): Value => ({ kind: 'primitive', value, text: '' });

export const ABSENT = primitive(undefined);

// Never 0 or less: many a loop takes its step from such an argument.
function nearPrimitives(value: Primitive): Primitive[] {
  if (typeof value === 'number')
    return [Math.abs(value) + 1, Math.abs(value) * 2 + 7, value === 1 ? 3 : 1];
  if (typeof value === 'bigint') return [value + 1n, value * 2n + 7n];
  if (typeof value === 'string') return [`${value}Q z`, `Q z${value}`, 'q'];
  return typeof value === 'boolean' ? [!value] : [1];
}

const DATES = ['1993-11-23T17:41:29.333Z', '2047-06-02T04:13:51.777Z'];

export function variantsOf(value: Value): Value[] {
  if (value.kind === 'primitive') return nearPrimitives(value.value).map(primitive);
  if (value.kind === 'regexp') return ['Q z', '.'].map((source) => ({ ...value, source }));
  if (value.kind === 'new' && value.name === 'Date')
    return DATES.map((date) => ({ ...value, items: [primitive(date)] }));
  const changed = { ...value, items: value.items.map((item) => variantsOf(item)[0] ?? item) };
  if (value.kind === 'new' || value.kind === 'constructed')
    return value.items.length > 0 ? [changed] : [];
  const withItems = (keys: string[], items: Value[]) => ({ ...value, keys, items });
  const keys = value.kind === 'object' ? value.keys : [];
  const longer = withItems([...keys, 'qz'], [...value.items, changed.items[0] ?? primitive(7)]);
  return value.items.length > 0 ? [changed, withItems([], []), longer] : [longer];
}

import type { Reading } from './answer.ts';

/** Whoever asks in Hindley-Milner's notation is shown it too, under a TypeScript declaration. */
export const asksForReadings = ({ reading }: { reading: Reading }): boolean =>
  reading.kind !== 'example' && /[-~]>|→/.test(reading.type);

/** How a query was understood, in words that its type, if it has one, completes. */
export function describeReading({ kind, name, type }: Reading): string {
  const named = name ? ` named like “${name}”` : '';
  switch (kind) {
    case 'all':
      return 'Every entry';
    case 'name':
      return `Names containing “${name}”`;
    case 'word':
      return `Names containing “${name}”, then whatever is, returns or takes`;
    case 'mention':
      return `Whatever${named && ` is${named} and`} is, returns or takes`;
    case 'result':
      return `Whatever${named && ` is${named} and`} is or returns`;
    case 'receiver':
      return `Methods${named} of${type === '_' ? ' any type' : ''}`;
    case 'function':
      return `Functions${named} of type`;
    case 'words':
      return `Taken as words: entries that answer “${name}”`;
    case 'example':
      return 'Taken as an example, whose values have the type';
  }
}

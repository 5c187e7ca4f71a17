import type { Block, Entry } from '../../library/model.ts';
import { capitalised } from '../../library/names.ts';

export interface Categorised {
  entry: Entry;
  category: string | undefined;
}

export const categoryTitle = (tag: string): string => capitalised(tag.split('\n')[0] ?? '');

/** A section for each `@category`, in alphabetical order, with the uncategorised last. */
export function byCategory(items: Categorised[]): Block[] {
  const groups = new Map<string, Entry[]>();
  for (const { entry, category = '' } of items) {
    const title = categoryTitle(category);
    const group = groups.get(title) ?? [];
    groups.set(title, group);
    group.push(entry);
    if (title) entry.category = title;
  }
  const uncategorised = groups.get('') ?? [];
  if (groups.size === 1 && uncategorised.length > 0) return uncategorised;
  const titles = [...groups.keys()].filter(Boolean).sort();
  if (uncategorised.length > 0 && !groups.has('Other')) titles.push('Other');
  groups.set('Other', [...(groups.get('Other') ?? []), ...uncategorised]);
  return titles.flatMap((title): Block[] => [
    { kind: 'section', title, level: 2, prose: [] },
    ...(groups.get(title) ?? []),
  ]);
}

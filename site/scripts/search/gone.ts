// Among search results: when a name that the current version lacks was removed.

import { baseName } from '../../../lib/library/names.js';
import type { GoneName } from '../../../lib/render/versions/views.js';
import { element, link } from '../dom.ts';
import { loadData } from '../load-data.ts';
import type { Occasion } from './extra.ts';

const MAX_SHOWN = 3;

let loading: Promise<GoneName[]> | undefined;

export async function show({ question, section }: Occasion): Promise<void> {
  const url = (path: string) => new URL(path, question.root).href;
  const path = section.closest<HTMLElement>('.answer')?.dataset.gone ?? '';
  const asked = question.text.trim().toLowerCase();
  // `S.toEither` is how a user's code has `toEither`.
  const isAsked = (name: string) =>
    name === asked || baseName(name) === asked || asked.endsWith(`.${name}`);
  const all = await (loading ??= loadData<GoneName[]>(url(path))).catch((error: unknown) => {
    loading = undefined;
    throw error;
  });
  const found = all.filter(
    ({ name, library }) => isAsked(name.toLowerCase()) && library === (question.library || library),
  );
  for (const gone of found.slice(0, MAX_SHOWN)) {
    const { name, library, when, lastIn, likelyRename } = gone;
    section.append(
      element(
        'p',
        '',
        element('code', '', name),
        ' was ',
        link(url(gone.changeHref), `removed from ${library} ${when}`),
        ...(likelyRename ? [', and probably became ', element('code', '', likelyRename)] : []),
        '. ',
        link(url(gone.href), `Read it in ${lastIn}.`),
      ),
    );
  }
}

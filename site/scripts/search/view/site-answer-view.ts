// What the site's two search boxes have that the widget has not.

import type { ShardView } from '../../../../lib/render/views.js';
import { siteRoot, siteUrl } from '../../addresses.ts';
import { AnswerView } from './answer-view.ts';
import { connect } from '../connect.ts';
import type { Extra } from '../extra.ts';

const EXTRAS: Extra[] = [
  {
    name: 'gone',
    above: true,
    wanted: ({ query }, { gone }) => Boolean(gone) && /^\s*[\w$.#/-]+\s*$/.test(query),
    load: () => import('../gone.ts'),
  },
  {
    name: 'by-example',
    above: true,
    wanted: ({ reading }) => reading.kind === 'example',
    load: () => import('../../examples/by-example.ts'),
  },
  { name: 'in-prose', wanted: ({ isWords }) => isWords, load: () => import('../prose.ts') },
  {
    name: 'pipelines',
    wanted: ({ needsPipelines, awaited }) => needsPipelines && awaited.length === 0,
    load: () => import('../pipelines/pipeline-group.ts'),
  },
];

export function siteAnswerView(area: HTMLElement, pageSize: number): AnswerView {
  return new AnswerView(area, {
    root: siteRoot,
    shards: JSON.parse(area.dataset.shards ?? '') as ShardView[],
    pageSize,
    connect,
    extras: EXTRAS,
    hrefFor(text, library) {
      const query = new URLSearchParams({ q: text, ...(library && { in: library }) });
      return siteUrl(`${siteRoot}search/${text || library ? `?${query}` : ''}`);
    },
  });
}

// What comments get from elsewhere, once every entry is made: from sources, tags, files and bases.

import type { Symbol } from 'typescript/sync';
import { commentsOf, innerCommentsOf, type Problem } from '../../../library/model.ts';
import type { SourceText } from '../../../library/source-text.ts';
import { withIncludes } from '../../comments/includes.ts';
import type { PackageApi } from '../../find/package-api.ts';
import type { Draft } from '../entries/site.ts';
import type { Walk } from '../walk.ts';
import { addWhatTagsDeclare } from './declared-by-tags.ts';
import { inheritComments } from './inherited-comments.ts';
import { introductionOf } from './introduction.ts';
import { addShippedComments } from './shipped-comments.ts';

interface Completed {
  /** It adds to the problems. */
  introductionOf(module: Symbol | undefined): SourceText[];
  problems: Problem[];
}

export function completeComments(drafts: Draft[], api: PackageApi, walk: Walk): Completed {
  const problems: Problem[] = [];
  const whole = (prose: SourceText[]) => withIncludes(prose, api.root, problems);
  addShippedComments(drafts, api);
  addWhatTagsDeclare(drafts);
  for (const { entry } of drafts)
    for (const comment of [...commentsOf(entry), ...innerCommentsOf(entry)])
      comment.prose = whole(comment.prose);
  inheritComments(drafts, walk);
  return { introductionOf: (module) => whole(introductionOf(module, walk.checker)), problems };
}

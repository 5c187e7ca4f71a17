import type { RoutedLibrary } from '../../library/addresses/routes.ts';
import type { DeclaredFacts } from '../match/knowledge.ts';
import { declaredFacts } from './declared-facts.ts';
import { type Usage, usageOf } from './usage.ts';

/** With what both its index and its catalog of pipelines need, so that a site works it out once. */
export interface Surveyed extends RoutedLibrary {
  usage: Usage;
  declared: DeclaredFacts;
}

export const surveyed = (routed: RoutedLibrary | Surveyed): Surveyed =>
  'usage' in routed
    ? routed
    : { ...routed, usage: usageOf(routed.library), declared: declaredFacts(routed.library) };

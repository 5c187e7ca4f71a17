// A picture for a README, which says how much is documented.

import { coverageOf } from '../../library/coverage.ts';
import type { Library } from '../../library/model.ts';

/** Where typedoc-plugin-coverage has its own, so that a README which shows that needs no change. */
export const BADGE_FILE = 'coverage.svg';

/** The least percentage for each. White text is legible on all. */
const COLOURS = [
  [90, '#1a7f37'],
  [50, '#9a6700'],
  [0, '#cf222e'],
] as const;

export function coverageBadge(libraries: Library[]): string {
  const percent = Math.floor(coverageOf(libraries).percent);
  const [, colour] = COLOURS.find(([least]) => percent >= least) ?? COLOURS[2];
  return `<svg xmlns="http://www.w3.org/2000/svg" width="128" height="20" role="img">
  <title>${percent}% documented</title>
  <rect width="128" height="20" rx="3" fill="${colour}"/>
  <path d="M3 0h81v20H3a3 3 0 0 1-3-3V3a3 3 0 0 1 3-3" fill="#555"/>
  <g fill="#fff" font-family="Verdana,DejaVu Sans,sans-serif" font-size="11" text-anchor="middle">
    <text x="42" y="14">documented</text>
    <text x="106" y="14">${percent}%</text>
  </g>
</svg>
`;
}

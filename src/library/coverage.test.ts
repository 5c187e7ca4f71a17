import { expect, test } from 'vitest';
import { folderWith, sigdoc } from '../../test/workspace.ts';
import { coverageBadge } from '../build/files/coverage-badge.ts';
import { readLibrary } from '../read/library.ts';
import { coverageOf } from './coverage.ts';

const FILES = {
  'package.json': { name: 'kit', types: 'index.d.ts' },
  'index.d.ts': `/** A job. */
export interface Job {
  /** Runs it. */
  run(): void;
  name: string;
}
/** A slow one. */
export declare class Slow implements Job { run(): void; name: string }
/** A slower one. */
export declare class Slower extends Slow {}
interface Hidden { key: string }
export declare function pick(a: Hidden): void;
/** Only the second overload has a comment. */
export declare function pick(a: string): void;
/** @since 1.0 */
export declare const bare: number;
export {};
`,
};

test('inherited comments and those of overloads count; unexported types do not', async () => {
  const library = await readLibrary({ source: '.', from: folderWith(FILES) });
  const { undocumented, ...figures } = coverageOf([library]);
  expect(undocumented.map(({ name }) => name).sort()).toEqual(['Job#name', 'Slow#name', 'bare']);
  expect(figures).toEqual({ documented: 6, total: 9, percent: 66.6 });
  expect(coverageBadge([library])).toContain('<title>66% documented</title>');
});

test('check --coverage lists them, and fails below the figure', () => {
  const cwd = folderWith(FILES);
  const failed = sigdoc(['check', '--coverage', '67'], { cwd });
  expect(failed.status).toBe(1);
  expect(failed.stdout).toMatch(/^index\.d\.ts:5:\d+: property Job#name has no comment$/m);
  expect(failed.stdout).toContain('6 of 9 public entries documented: 66.6%, which is below 67%');
  const passed = sigdoc(['check', '--coverage', '66.6', '--json'], { cwd });
  expect(passed.status).toBe(0);
  const { percent, undocumented } = JSON.parse(passed.stdout).coverage;
  expect(percent).toBe(66.6);
  expect(undocumented).toContainEqual(expect.objectContaining({ name: 'bare', line: 16 }));
});

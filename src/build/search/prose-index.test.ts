import { chmodSync, existsSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { folderWith, SHAPES, sigdoc } from '../../../test/workspace.ts';

test.skipIf(process.platform === 'win32')('a Pagefind that dies is named, with the fix', () => {
  const cwd = folderWith({ ...SHAPES, pagefind: '#!/bin/sh\nhead -c 1 >/dev/null\nkill -9 $$\n' });
  chmodSync(join(cwd, 'pagefind'), 0o755);
  const { status, stderr } = sigdoc(['build', '--out', 'site'], {
    cwd,
    env: { PAGEFIND_BINARY_PATH: join(cwd, 'pagefind') },
  });
  expect(stderr).toMatch(/error: Pagefind.*killed by SIGKILL.*PAGEFIND_BINARY_PATH/);
  expect(status).toBe(1);
  expect(existsSync(join(cwd, 'site', 'index.html'))).toBe(false);
});

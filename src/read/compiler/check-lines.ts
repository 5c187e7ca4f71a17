// Has the compiler check a file that sigdoc wrote. Types can take any time to work out, and a
// question through the API cannot be taken back, so this is a run of its own that can be ended.

import { spawnSync } from 'node:child_process';
import * as fs from 'node:fs';
import * as module from 'node:module';
import { tmpdir } from 'node:os';
import * as path from 'node:path';
import * as url from 'node:url';

/** For all the files of one comparison. */
const TIME_MS = 60_000;

const FLAGS = `--ignoreConfig --noEmit --strict --skipLibCheck --pretty false --target esnext
  --module preserve --allowImportingTsExtensions --allowJs --jsx preserve`.split(/\s+/);

const FILE = 'questions.ts';

interface Complaint {
  line: number;
  code: number;
  text: string;
}

/** The compiler itself, rather than the script that starts it and would outlive being ended. */
function compilerPath(): string {
  const require = module.createRequire(import.meta.url);
  const home = path.dirname(require.resolve('typescript/package.json'));
  const finder = require(path.join(home, 'lib/getExePath.js')) as {
    default: (modules: object) => string;
  };
  return finder.default({ fs, module, path, url });
}

function complaintsIn(output: string): Complaint[] {
  return output.split(/\n(?=\S)/).flatMap((text) => {
    const [, file, line, code] = /^(.*?)\((\d+),\d+\): error TS(\d+)/.exec(text) ?? [];
    return file === FILE ? { line: Number(line) - 1, code: Number(code), text } : [];
  });
}

/** Its checks give each error with its line, counted from 0; or nothing, once its time is spent. */
export function lineChecker(timeMs = TIME_MS): (lines: string[]) => Complaint[] | undefined {
  let left = timeMs;
  return (lines) => {
    if (left <= 0) return undefined;
    const start = performance.now();
    const cwd = fs.mkdtempSync(path.join(tmpdir(), 'sigdoc-diff-'));
    try {
      // After an error of syntax no types are checked, and silence would pass for consent.
      const canary = 'const canary: never = 0;';
      fs.writeFileSync(path.join(cwd, FILE), [...lines, canary].join('\n'));
      const { stdout, error } = spawnSync(compilerPath(), [...FLAGS, FILE], {
        cwd,
        encoding: 'utf8',
        timeout: Math.ceil(left),
        killSignal: 'SIGKILL',
        maxBuffer: 2 ** 26,
      });
      const all = error ? [] : complaintsIn(stdout);
      const isChecked = all.some(({ line, code }) => line === lines.length && code === 2322);
      return isChecked ? all.filter(({ line }) => line < lines.length) : undefined;
    } finally {
      fs.rmSync(cwd, { recursive: true, force: true });
      left -= performance.now() - start;
    }
  };
}

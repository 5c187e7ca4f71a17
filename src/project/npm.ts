// The user's own npm, with their settings. This is sigdoc's only use of the network.

import { once } from 'node:events';
import { existsSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { homedir } from 'node:os';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import spawn from 'cross-spawn';
import { UserError } from '../library/user-error.ts';
import { realPath } from '../read/disk/disk.ts';
import { siblingsOf } from '../read/find/workspace.ts';
import { foldersUp } from '../read/disk/folders.ts';
import { asRecord, textsIn } from '../read/disk/manifest.ts';
import { packageAround } from '../read/disk/publishable.ts';

/** The nearest `.npmrc`, and then the workspace's, which wins: it is the one that npm itself reads. */
export async function projectSettings(from: string): Promise<string[]> {
  const here = realPath(from);
  const nearest = foldersUp(here).find(
    (folder) =>
      existsSync(join(folder, '.npmrc')) &&
      (folder === here || existsSync(join(folder, 'package.json'))),
  );
  const [workspace] = (await siblingsOf(packageAround(here))).values();
  return [...new Set([nearest, workspace])]
    .flatMap((folder) => (folder ? join(folder, '.npmrc') : []))
    .filter(existsSync);
}

/** npm looks for a project's settings where it installs. A link keeps tokens in one place. */
function placeSettings(files: string[], target: string): void {
  const [first, second] = files;
  if (!first) return;
  try {
    if (!second) return symlinkSync(first, target);
  } catch {
    // Windows allows links to few users.
  }
  writeFileSync(target, files.map((file) => readFileSync(file, 'utf8')).join('\n'), {
    mode: 0o600,
  });
}

/** Two registries may each have a package of one name and version. */
export function registrySettings(project: string[]): string[] {
  const variables = Object.entries(process.env).filter(([name]) => /^npm_config_/i.test(name));
  const named = variables
    .filter(([name]) => /(user|global)config$/i.test(name))
    .map(([, file]) => file);
  const lines = [...project, ...named, join(homedir(), '.npmrc')].flatMap((file) =>
    file && existsSync(file) ? readFileSync(file, 'utf8').split(/\r?\n/) : [],
  );
  const settings = [
    ...variables.map(([name, value]) => `${name.slice('npm_config_'.length)}=${value}`),
    ...lines,
  ]
    .filter((line) => /^\s*(@[^=]+:)?registry\s*=/i.test(line))
    .map((line) => line.replace(/\$\{(\w+)\??\}/g, (_, name: string) => process.env[name] ?? ''));
  return [...new Set(settings)];
}

const ADVICE: [code: RegExp, advice: string][] = [
  [
    /^E404$/,
    'The registry has no such package. Check its name, and your npm’s registry and login.',
  ],
  [
    /^(ETARGET|ENOVERSIONS)$/,
    'The registry has no such version. “npm view NAME versions” lists them.',
  ],
  [/^(E40[13]|ENEEDAUTH)$/, 'The registry refused access. Run “npm login”, or check your token.'],
  [
    /^(ECONN|ENOTFOUND|EAI_AGAIN|ETIMEDOUT|ENOTCACHED|FETCH_ERROR|E5\d\d)/,
    'The registry cannot be reached. Check the network, and your npm’s registry and proxy.',
  ],
];

function parsed(text: string): unknown {
  try {
    return JSON.parse(text.slice(text.search(/^[[{]/m)));
  } catch {
    return undefined;
  }
}

const UNAVAILABLE = /^(E404|ETARGET|ENOVERSIONS)$/;

class NpmFailure extends UserError {
  /** It is another package that npm could not get or place. */
  isOfDependency = false;
}

export class Npm {
  private readonly release: { spec: string; name: string };
  private readonly from: string;
  private readonly folder: string;

  /** It works in the empty `folder`, with the project's `settings` files. */
  constructor(release: Npm['release'], from: string, folder: string, settings: string[]) {
    this.release = release;
    this.from = from;
    this.folder = folder;
    placeSettings(settings, join(folder, '.npmrc'));
  }

  /** The version that npm would install for a range or a tag. */
  async version(): Promise<string> {
    const [packed] = Object.values(
      asRecord(await this.run('pack', '--dry-run', this.release.spec)),
    );
    const { version } = asRecord(packed);
    if (typeof version === 'string') return version;
    throw this.failure('npm named no version for it. Give an exact one.');
  }

  /** Peers are worth having for their types, but reading can do without them. */
  async install(version: string): Promise<void> {
    const args = [
      '--no-save',
      '--no-package-lock',
      '--no-bin-links',
      '--no-audit',
      '--no-fund',
      '--no-dry-run',
      '--no-engine-strict',
      '--no-package-lock-only',
      // Nothing else admits a package for another `os` or `cpu`.
      '--force',
      `${this.release.name}@${version}`,
    ];
    await this.run('install', ...args).catch((error: unknown) => {
      if (!(error instanceof NpmFailure && error.isOfDependency)) throw error;
      return this.run('install', '--legacy-peer-deps', ...args);
    });
  }

  private failure(cause: string): NpmFailure {
    return new NpmFailure(`Cannot fetch ${this.release.spec}. ${cause}`);
  }

  private refusal(code: string, said: string): NpmFailure {
    // npm names the package by its address, or as `name@range`.
    const { name } = this.release;
    const isOwn = said
      .split(/\s+/)
      .some(
        (word) =>
          word.endsWith(`/${name.replace('/', '%2f')}`) ||
          word.includes(`/${name}/-/`) ||
          `${word}@`.startsWith(`${name}@`),
      );
    const advice =
      !isOwn && UNAVAILABLE.test(code)
        ? 'The registry lacks a package that it depends on. Check your npm’s registry and login.'
        : ADVICE.find(([pattern]) => pattern.test(code))?.[1];
    const failure = this.failure(`${advice ? `${advice}\n` : ''}npm said: ${said}`);
    failure.isOfDependency = !isOwn || code === 'ERESOLVE';
    return failure;
  }

  /** Not `spawn.sync`, whose child would be left running if sigdoc were killed. */
  private async run(command: string, ...args: string[]): Promise<unknown> {
    const { folder } = this;
    // Some versions of npm prepare a git dependency despite --ignore-scripts; not without a shell.
    const noScripts = ['--ignore-scripts', `--script-shell=${join(folder, 'no-scripts')}`];
    const place = [`--prefix=${folder}`, '--no-global', '--no-workspaces'];
    const npm = spawn(
      'npm',
      [command, '--json', '--no-update-notifier', ...noScripts, ...place, ...args],
      { cwd: this.from, stdio: ['ignore', 'pipe', 'pipe'] },
    );
    const [stdout, stderr] = await Promise.all([
      npm.stdout ? text(npm.stdout) : '',
      npm.stderr ? text(npm.stderr) : '',
      once(npm, 'close'),
    ]).catch(() => {
      throw this.failure(
        'npm could not be run. Install it and put it on the PATH, or install the package and name that.',
      );
    });
    if (npm.exitCode === 0) return parsed(stdout);
    const { code, summary } = asRecord(asRecord(parsed(stdout)).error);
    const [said = stderr.trim()] = textsIn(summary);
    throw this.refusal(String(code), said || `exit code ${npm.exitCode}`);
  }
}

import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { LiveReload, RELOAD_SCRIPT } from '../serve/live-reload.ts';
import { listen, siteHandler } from '../serve/server.ts';
import { buildSite } from '../build/site.ts';
import { watchProject } from '../serve/watch.ts';
import { loadForBuild } from './build.ts';
import { messageFor } from './process/failure.ts';
import { exitOnSignals } from './process/signals.ts';
import { print, progress } from './process/terminal.ts';

export interface DevOptions {
  config?: string;
  port: number;
}

export async function dev(sources: string[], { config, port }: DevOptions): Promise<void> {
  const out = mkdtempSync(join(tmpdir(), 'sigdoc-dev-'));
  process.once('exit', () => rmSync(out, { recursive: true, force: true }));
  exitOnSignals();
  const pages = new LiveReload();
  const { server, origin } = await listen(pages.wrap(siteHandler(out)), port);

  async function build() {
    const project = await loadForBuild({ sources, config, watching: true });
    await buildSite(project, out, progress, RELOAD_SCRIPT);
    progress.clear();
    pages.reload();
    return project;
  }

  async function rebuild() {
    try {
      const project = await build();
      print('Rebuilt.');
      return project;
    } catch (error) {
      progress.fail(`${messageFor(error) ?? String(error)}\nThe previous site is still served.`);
      return null;
    }
  }

  try {
    const project = await build();
    await watchProject(project, rebuild);
    print(`Watching for changes. Serving at ${origin}${project.base}`);
  } catch (error) {
    server.close();
    throw error;
  }
}

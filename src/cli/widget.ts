import { resolve } from 'node:path';
import { claimOutput } from '../build/output/record.ts';
import { staged } from '../build/output/staged.ts';
import { linkMaker } from '../build/widget/link-template.ts';
import { writeWidget } from '../build/widget/widget.ts';
import { displayPath } from '../read/disk/text-file.ts';
import { loadForBuild } from './build.ts';
import { exitOnSignals } from './process/signals.ts';
import { plural, print, printable, progress } from './process/terminal.ts';

export interface WidgetOptions {
  config?: string;
  out: string;
  link: string;
}

const HOW_TO_USE = `Put these in your pages, with the folder's address in place of DIR:

  <script type="module" src="DIR/sigdoc-search.js"></script>
  <sigdoc-search></sigdoc-search>`;

export async function widget(
  sources: string[],
  { config, out, link }: WidgetOptions,
): Promise<void> {
  const linkTo = linkMaker(link);
  const folder = resolve(out);
  claimOutput(folder);
  const project = await loadForBuild({ sources, config });
  exitOnSignals();
  const count = await staged(folder, '/', (staging) => writeWidget(project, linkTo, staging));
  const entries = plural(count, 'entry', 'entries');
  progress.clear();
  print(printable(`Wrote a search of ${entries} to ${displayPath(folder)}`));
  print(HOW_TO_USE);
}

import { basename, resolve } from 'node:path';
import { writeMarkdownPages } from '../../build/markdown/markdown-pages.ts';
import { searchComponent } from '../../build/markdown/search-box.ts';
import { claimOutput } from '../../build/output/record.ts';
import { staged } from '../../build/output/staged.ts';
import { writeWidget } from '../../build/widget/widget.ts';
import { UserError } from '../../library/user-error.ts';
import { pathWithin } from '../../read/disk/folders.ts';
import { displayPath } from '../../read/disk/text-file.ts';
import type { Tool } from '../../render/markdown/dialects.ts';
import { loadAndWarn } from '../process/problems.ts';
import { exitOnSignals } from '../process/signals.ts';
import { plural, print, printable, progress } from '../process/terminal.ts';

export interface PagesOptions {
  config?: string;
  out: string;
  for?: Tool;
  search?: string;
}

export async function markdownPages(sources: string[], options: PagesOptions): Promise<void> {
  const { config, for: tool } = options;
  const out = resolve(options.out);
  const box = options.search === undefined ? undefined : resolve(options.search);
  if (box && (box === out || pathWithin(out, box) || pathWithin(box, out)))
    throw new UserError('--out and --search overlap. Give each a folder of its own.');
  const search = tool && box && searchComponent(tool, box);
  for (const folder of box ? [out, box] : [out]) claimOutput(folder);
  const project = await loadAndWarn({ sources, config });
  exitOnSignals();
  const warn = (message: string) => progress.warn(message);
  const request = { tool, folderName: basename(out), search, warn };
  const { count, linkTo } = await staged(out, '/', (site) =>
    writeMarkdownPages(project, request, site),
  );
  if (box) await staged(box, '/', (folder) => writeWidget(project, linkTo, folder));
  progress.clear();
  const also = box ? `, and their search to ${displayPath(box)}` : '';
  print(printable(`Wrote ${plural(count, 'page')} to ${displayPath(out)}${also}`));
}

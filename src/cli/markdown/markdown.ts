import { existsSync, statSync } from 'node:fs';
import { resolve } from 'node:path';
import { insertInto } from '../../build/output/insert-into.ts';
import { readText } from '../../read/disk/text-file.ts';
import { transcribeMarkdown, type TranscribeOptions } from '../../render/transcribe-markdown.ts';
import { progress } from '../process/terminal.ts';

export interface MarkdownOptions extends Omit<TranscribeOptions, 'url'> {
  url?: string;
  config?: string;
  insertInto?: string;
}

async function reference(sources: string[], config?: string): Promise<string> {
  const { loadAndWarn } = await import('../process/problems.ts');
  const { libraryMarkdown } = await import('../../render/library-markdown.ts');
  const { libraries } = await loadAndWarn({ sources, config });
  progress.clear();
  return libraries.map(libraryMarkdown).join('\n');
}

/** A file with transcribe's comments, or the name of a script that is no installed package. */
function isForTranscribe(source: string, { headingPrefix, prefix }: MarkdownOptions): boolean {
  const stats = statSync(source, { throwIfNoEntry: false });
  if (!stats) return source.endsWith('.js') && !existsSync(resolve('node_modules', source));
  const lines = stats.isFile() ? readText(resolve(source)).split(/\n\s*/) : [];
  return lines.some(
    (line) => line.startsWith(prefix) || (line.startsWith(headingPrefix) && line.includes('::')),
  );
}

/** With `url`, what transcribe prints for the files; without, the sources' whole reference. */
export async function markdown(
  sources: string[],
  options: MarkdownOptions,
  wrongUse: (message: string) => never,
): Promise<void> {
  const { url } = options;
  if (url !== undefined && sources.length === 0) wrongUse("missing required argument 'file'");
  // A forgotten flag must not put another format into a README.
  if (url === undefined && sources.some((source) => isForTranscribe(source, options)))
    wrongUse("required option '--url <template>' not specified");
  const files = () => sources.map((name) => ({ name, text: readText(resolve(name)) }));
  const output =
    url === undefined
      ? await reference(sources, options.config)
      : transcribeMarkdown(files(), { ...options, url });
  if (options.insertInto === undefined) process.stdout.write(output);
  else insertInto(resolve(options.insertInto), output);
}

// The command line. Each command is loaded only when it is run, so that all of them start quickly.

import { readFileSync } from 'node:fs';
import { Command, CommanderError, InvalidArgumentError, Option } from 'commander';
import { endChildrenWithThisThread } from '../examples/sandbox/keeper.ts';
import { TOOLS } from '../render/markdown/dialects.ts';
import type { BuildOptions } from './build.ts';
import type { CheckOptions } from './check.ts';
import type { DevOptions } from './dev.ts';
import type { DiffOptions } from './diff/diff.ts';
import { messageFor } from './process/failure.ts';
import { hideArrow, showArrow } from './process/leading-arrow.ts';
import type { MarkdownOptions } from './markdown/markdown.ts';
import type { PagesOptions } from './markdown/pages.ts';
import type { ShowOptions } from './markdown/show.ts';
import type { SearchOptions } from './search/search.ts';
import { progress } from './process/terminal.ts';
import type { TestOptions } from './test.ts';
import type { WidgetOptions } from './widget.ts';

const EXIT = { failed: 1, wrongUse: 2 };

const wholeNumber = (least: number, most: number) => (text: string) => {
  if (/^\d+$/.test(text) && Number(text) >= least && Number(text) <= most) return Number(text);
  throw new InvalidArgumentError(
    `Give a whole number ${most === Infinity ? `of ${least} or more` : `from ${least} to ${most}`}.`,
  );
};

function percentage(text: string): number {
  const number = /^\d+(\.\d+)?%?$/.test(text) ? parseFloat(text) : NaN;
  if (number <= 100) return number;
  throw new InvalidArgumentError('Give a percentage from 0 to 100.');
}

const configOption = () =>
  new Option(
    '--config <file>',
    'the configuration file (default: sigdoc.config.json, if there is one)',
  );
const fromOption = () =>
  new Option('--from <source>', 'where to look; may be repeated').argParser(
    (source: string, all: string[] = []) => [...all, source],
  );
const portOption = () =>
  new Option('--port <n>', 'the port; 0 takes any free one')
    .default(4321)
    .argParser(wholeNumber(0, 65535));

const outputs = () => import('../project/default-output.ts');

function createProgram(): Command {
  const { version } = JSON.parse(
    readFileSync(new URL('../../package.json', import.meta.url), 'utf8'),
  ) as { version: string };
  const program = new Command('sigdoc')
    .description('Make a documentation site in which readers find a function by its type.')
    .version(version)
    .exitOverride()
    .showHelpAfterError('Add --help for usage.')
    .addHelpText('after', '\nExample:\n  sigdoc build && sigdoc serve');
  const command = (name: string, description: string, example: string) =>
    program
      .command(name)
      .description(description)
      .addHelpText('after', `\nExample:\n  sigdoc ${name} ${example}`);
  const withSources = (name: string, description: string, example: string) =>
    command(name, description, example)
      .argument(
        '[source...]',
        'a package folder, an installed package, name@version, git:REF or a file (default: the configuration, else this folder)',
      )
      .addOption(configOption());

  withSources('build', 'write the site', 'ramda --out site --base /ramda/')
    .option(
      '--out <dir>',
      'the folder to write (default: dist, or _site if the package builds into dist)',
    )
    .option('--base <path>', 'the path that the site is served under')
    .action(async (sources: string[], options: Partial<BuildOptions>) => {
      const out = options.out ?? (await (await outputs()).defaultOutput());
      await (await import('./build.ts')).build(sources, { ...options, out });
    });

  command('serve', 'serve a built site on 127.0.0.1', 'site --port 8080')
    .argument('[dir]', 'the site’s folder (default: where build wrote it)')
    .addOption(portOption())
    .action(async (folder: string | undefined, { port }: { port: number }) =>
      (await import('./serve.ts')).serve(folder ?? (await (await outputs()).builtOutput()), port),
    );

  withSources('dev', 'serve the site, and rebuild it on each save', 'index.js --port 8080')
    .addOption(portOption())
    .action(async (sources: string[], options: DevOptions) =>
      (await import('./dev.ts')).dev(sources, options),
    );

  command('search', 'find a function by name or type', "--from sanctuary '[a] -> Maybe a'")
    .argument('<query...>', 'a name or a type; - answers each line of standard input')
    .addOption(fromOption())
    .addOption(configOption())
    .option('--json', 'print one line of JSON for each query')
    .option('--run', 'answer a query of values by calling the library’s functions, in a sandbox')
    .option('--limit <n>', 'how many results; 0 for all', wholeNumber(0, Infinity), 30)
    .action(async (words: string[], options: SearchOptions) =>
      (await import('./search/search.ts')).search(words.map(showArrow).join(' '), options),
    );

  command('show', 'print one entry: its declaration, comment and members', '--from zod@4 ZodError')
    .argument('<name>', 'an entry such as Pool#run, a module, or a library')
    .addOption(fromOption())
    .addOption(configOption())
    .action(async (name: string, options: ShowOptions) =>
      (await import('./markdown/show.ts')).show(name, options),
    );

  withSources(
    'widget',
    'write a search box for a site that you already have',
    "--out public/search --link '/api/#{name}'",
  )
    .requiredOption('--out <dir>', 'the folder to write')
    .requiredOption(
      '--link <template>',
      'each result’s address, with {name}, {module}, {library} or {typedoc}',
    )
    .action(async (sources: string[], options: WidgetOptions) =>
      (await import('./widget.ts')).widget(sources, options),
    );

  withSources('check', 'report unreadable signatures and broken links', '--strict')
    .option('--json', 'print the report as JSON')
    .option('--strict', 'fail on warnings too')
    .option(
      '--coverage <percent>',
      'list what has no comment, and fail below this share',
      percentage,
    )
    .action(async (sources: string[], options: CheckOptions) =>
      (await import('./check.ts')).check(sources, options),
    );

  withSources('test', 'run the documented examples', 'index.js')
    .option('--timeout <ms>', 'the time limit for each example', wholeNumber(1, 3_600_000), 3000)
    .action(async (sources: string[], options: TestOptions) =>
      (await import('./test.ts')).test(sources, options),
    );

  withSources(
    'markdown',
    'print the reference as Markdown, or with --out write it as pages',
    '--out docs/api --for vitepress --search docs/public/api-search',
  )
    .addOption(
      new Option('--out <dir>', 'the folder to write pages to').conflicts([
        'url',
        'insertInto',
        'headingLevel',
        'headingPrefix',
        'prefix',
      ]),
    )
    .addOption(new Option('--for <tool>', 'the site that they are for').choices(TOOLS))
    .option('--search <dir>', 'add a search box, whose files go in this folder of that site')
    .option(
      '--url <template>',
      'print as transcribe does, with headings that link to {filename} and {line}',
    )
    .option('--heading-level <n>', 'from 1 to 6', wholeNumber(1, 6), 3)
    .option('--heading-prefix <text>', 'what starts a signature line', '//#')
    .option('--prefix <text>', 'what starts a prose line', '//.')
    .option(
      '--insert-into <file>',
      'write between <!--transcribe--> and <!--/transcribe--> in this file',
    )
    .action(
      async (
        sources: string[],
        options: MarkdownOptions & Partial<PagesOptions>,
        self: Command,
      ) => {
        const wrongUse = (fault: string) => self.error(`error: ${fault}`);
        const { out } = options;
        if (options.search !== undefined && !options.for) wrongUse('--search needs --for <tool>');
        if (options.for && out === undefined) wrongUse('--for needs --out <dir>');
        if (out === undefined)
          return (await import('./markdown/markdown.ts')).markdown(sources, options, wrongUse);
        return (await import('./markdown/pages.ts')).markdownPages(sources, { ...options, out });
      },
    );

  command(
    'diff',
    'say how names and types changed between two versions',
    'my-lib@latest . --strict',
  )
    .argument('<old>', 'a package folder, an installed package, a file, name@version or git:REF')
    .argument('<new>', 'the same')
    .addOption(configOption())
    .addOption(new Option('--json', 'print the changes as JSON').conflicts('markdown'))
    .option('--markdown', 'print them as release notes')
    .option('--strict', 'fail on a breaking change')
    .option('--semver', 'fail if the versions differ by less than the changes need')
    .option('--unproven', 'count what is not shown to be harmless as breaking')
    .action(async (older: string, newer: string, options: DiffOptions) =>
      (await import('./diff/diff.ts')).diff(older, newer, options),
    );

  return program;
}

for (const stream of [process.stdout, process.stderr]) {
  stream.on('error', (error: NodeJS.ErrnoException) => {
    if (error.code !== 'EPIPE') throw error;
    // Nobody reads the results any more, as after `| head`. Lost progress lines stop nothing.
    if (stream === process.stdout) process.exit();
  });
}

endChildrenWithThisThread();

try {
  await createProgram().parseAsync(process.argv.map(hideArrow));
} catch (error) {
  if (error instanceof CommanderError) {
    process.exitCode = error.exitCode === 0 ? 0 : EXIT.wrongUse;
  } else {
    const message = messageFor(error);
    if (message === null) throw error;
    progress.fail(message);
    process.exitCode = EXIT.failed;
  }
}

import { type Manifest, textsIn } from '../disk/manifest.ts';

/** The arguments with which each of a package's scripts runs a program. */
export function commandsOf({ scripts }: Manifest, program: string): string[][] {
  return textsIn(scripts)
    .flatMap((script) => script.split(/&&|\|\|?|;|\d?>/))
    .map((command) =>
      (command.match(/"[^"]*"|'[^']*'|[^\s="']+/g) ?? []).map((word) =>
        word.replace(/^["']|["']$/g, ''),
      ),
    )
    .flatMap((words) => {
      const at = words.findIndex((word) => word === program || word.endsWith(`bin/${program}`));
      // In `npm run typedoc` and `rm -r typedoc` it is no program.
      const isRun = at === 0 || /^(npx|bunx|exec|dlx|node|cross-env|[A-Z_]+)$/.test(words[0] ?? '');
      const isExecuted =
        /^(exec|dlx|yarn|pnpm)$/.test(words[at - 1] ?? '') && at < words.length - 1;
      return at >= 0 && (isRun || isExecuted) ? [words.slice(at + 1)] : [];
    });
}

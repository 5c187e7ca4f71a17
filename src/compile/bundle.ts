import { type InputOptions, type OutputChunk, type OutputOptions, rolldown } from 'rolldown';
import { inPackage } from '../build/package-files.ts';

/** Every module that is in a bundle, in the order that they were made. */
export const bundledModules: string[] = [];

export async function bundle(
  input: InputOptions,
  output: OutputOptions,
): Promise<[OutputChunk, ...OutputChunk[]]> {
  const build = await rolldown({
    cwd: inPackage(''),
    tsconfig: false,
    checks: { eval: false, pluginTimings: false, ineffectiveDynamicImport: false },
    onLog(level, log, print) {
      print(log.code === 'UNRESOLVED_IMPORT' ? 'error' : level, log);
    },
    ...input,
  });
  const [first, ...rest] = (await build.generate(output).finally(() => build.close())).output;
  const others = rest.filter((file) => file.type === 'chunk');
  for (const { moduleIds } of [first, ...others]) bundledModules.push(...moduleIds);
  return [first, ...others];
}

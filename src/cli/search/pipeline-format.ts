import type { Pipeline } from '../../search/pipelines/pipelines.ts';
import { paint, printable } from '../process/terminal.ts';

function formatPipeline({ library, names, code, steps }: Pipeline, showLibrary: boolean): string {
  const width = Math.max(...steps.map((step) => step.code.length));
  const lines = code.split('\n').filter(Boolean);
  return [
    paint('bold', names.join(', ')) + (showLibrary ? paint('dim', ` · ${library}`) : ''),
    ...steps.map(({ code: step, type, typeScript }, i) =>
      paint(
        'dim',
        `  ${step.padEnd(width)} ${typeScript ? `// ${typeScript}` : `${i ? '->' : '::'} ${type}`}`,
      ),
    ),
    ...lines.map((line) => printable(`  ${line}`)),
  ].join('\n');
}

/** Paragraphs, or none. */
export function formatPipelines(pipelines: Pipeline[], showLibrary: boolean): string[] {
  if (pipelines.length === 0) return [];
  return ['Pipelines:', ...pipelines.map((pipeline) => formatPipeline(pipeline, showLibrary))];
}

import { asksForReadings, describeReading } from '../../search/describe-reading.ts';
import type { Mark } from '../../search/explain/explain.ts';
import type { Answer, Result } from '../../search/answer.ts';
import { formatPipelines } from './pipeline-format.ts';
import { paint, printable } from '../process/terminal.ts';

/** A line to stand under a type, with each marked part underlined and numbered: `1----    2--`. */
function underline(marks: Mark[], indent: number): string[] {
  const line = marks.reduce(
    (drawn, { start, end, part }) =>
      drawn.padEnd(indent + start) + String(part).padEnd(end - start, '-'),
    '',
  );
  return line ? [paint('cyan', line)] : [];
}

function heading({ name, signature, marks, declaration }: Result): string[] {
  if (!declaration)
    return [
      paint('bold', name) + printable(signature && ` :: ${signature}`),
      ...underline(marks, `${name} :: `.length),
    ];
  const {
    text,
    name: { start, end },
  } = declaration;
  return [
    printable(text.slice(0, start)) +
      paint('bold', text.slice(start, end)) +
      printable(text.slice(end)),
    ...underline(declaration.marks, 0),
  ];
}

function formatResult(result: Result, showLibrary: boolean, showReading: boolean): string {
  const { library, signature, summary, why, call, declaration } = result;
  const notes = [...(showLibrary ? [library] : []), why.join('; '), summary].filter(Boolean);
  return [
    ...heading(result),
    ...(showReading && declaration && signature ? [paint('dim', `  :: ${signature}`)] : []),
    ...(call ? [paint('cyan', `  ${call}`)] : []),
    ...(notes.length > 0 ? [paint('dim', `  ${notes.join(' · ')}`)] : []),
  ].join('\n');
}

export function formatAnswer(answer: Answer, showLibrary: boolean): string {
  const { reading, results, more, problem, suggestion, nearest, notes = [] } = answer;
  const opening = `${describeReading(reading)} `;
  const head = [
    printable(opening + reading.type).trimEnd(),
    ...underline(reading.marks, opening.length),
    ...notes.map(printable),
  ];
  if (problem) {
    head.push(
      printable(
        `Not read as a type: ${problem.message}\n  ${problem.text}\n  ${' '.repeat(problem.offset)}^`,
      ),
    );
  }
  if (suggestion)
    head.push(
      printable(`${suggestion.unknown} is not a type here. Did you mean ${suggestion.meant}?`),
    );
  const nothing = printable(
    `${answer.pipelines?.length ? 'No one function' : 'Nothing'} matches.${nearest ? ` The nearest query with results: ${nearest}` : ''}`,
  );
  return [
    head.join('\n'),
    ...formatPipelines(answer.pipelines ?? [], showLibrary),
    ...(results.length > 0
      ? results.flatMap((result, i) => [
          ...(result.loose && !results[i - 1]?.loose ? ['Loose matches:'] : []),
          formatResult(result, showLibrary, asksForReadings(answer)),
        ])
      : [nothing]),
    ...(more ? ['There are more. --limit 0 shows them all.'] : []),
  ].join('\n\n');
}

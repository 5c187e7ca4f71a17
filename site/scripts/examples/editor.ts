// Turns an example into an editor, in place.

import { button, element, part } from '../dom.ts';
import { codeOf } from '../reference/listing.ts';
import { runExample } from './run.ts';

export function openEditor(block: HTMLElement, opener: HTMLElement, bundle: string): void {
  if (opener.hidden) return;
  const listing = part(block, 'pre');
  const siblings = [...(block.closest('tr[id], .entry, .topic')?.querySelectorAll('.code') ?? [])];
  const earlier = siblings.slice(0, siblings.indexOf(block)).map(codeOf);
  const entry = block.closest('tr[id], .entry')?.id ?? '';
  const editor = element('textarea');
  const output = element('div', 'output');
  output.role = 'log';
  Object.assign(editor, {
    value: codeOf(block),
    ariaLabel: 'Example code',
    wrap: 'off',
    spellcheck: false,
    autocapitalize: 'off',
  });
  let stop = () => {};

  function run(): void {
    stop();
    output.replaceChildren();
    output.ariaBusy = 'true';
    stop = runExample(
      { bundle, entry, earlier, code: editor.value },
      ({ kind, text }) => output.append(element('div', kind, text)),
      () => (output.ariaBusy = 'false'),
    );
  }

  function reset(): void {
    stop();
    for (const added of [editor, output, ...controls]) added.remove();
    listing.hidden = opener.hidden = false;
    opener.focus();
  }

  const fit = () => (editor.rows = editor.value.split('\n').length);
  const controls = [
    Object.assign(button('Run', run), { className: 'primary', title: 'Ctrl+Enter' }),
    button('Reset', reset),
  ];
  editor.oninput = fit;
  editor.onkeydown = ({ key, ctrlKey, metaKey }) => {
    if (key === 'Enter' && (ctrlKey || metaKey)) run();
  };
  fit();
  listing.hidden = opener.hidden = true;
  listing.after(editor);
  opener.before(...controls);
  block.append(output);
  editor.setSelectionRange(0, 0);
  editor.focus();
  run();
}

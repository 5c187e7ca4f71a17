import { copyButton } from './copy.ts';
import { button, element, part } from '../dom.ts';
import { codeOf } from './listing.ts';
import { followMovedEntry } from '../old-links/moved-entries.ts';
import { followOldLinks } from '../old-links/old-links.ts';
import { setUpSidebar } from './sidebar.ts';
import { lightUpVariables } from './variables.ts';
import { setUpVersions } from './versions.ts';

const reference = part(document, '.reference');

setUpSidebar(part(document, '.sidebar'));
lightUpVariables(reference);
addEventListener('hashchange', followMovedEntry);
if (!followMovedEntry()) {
  followOldLinks();
  setUpVersions();
}

for (const head of reference.querySelectorAll('.entry > .head')) {
  const lines = () => Array.from(head.children, (line) => line.textContent.trim()).join('\n');
  head.nextElementSibling?.append(copyButton(lines));
}

for (const line of reference.querySelectorAll('.import code'))
  line.after(copyButton(() => line.textContent));

for (const block of reference.querySelectorAll<HTMLElement>('.code')) {
  const text = () => block.querySelector('textarea')?.value ?? codeOf(block);
  const tools = element('div', 'tools', copyButton(text));
  block.append(tools);
  if (!('live' in block.dataset)) continue;
  const edit = button('Edit and run', () => {
    import('../examples/editor.ts').then(
      ({ openEditor }) => openEditor(block, edit, reference.dataset.bundle ?? ''),
      () => (edit.textContent = 'The editor did not load. Reload the page.'),
    );
  });
  tools.prepend(edit);
}

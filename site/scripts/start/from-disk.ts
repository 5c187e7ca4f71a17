// Starts a page that was opened as a file.

import { withIndexFile } from '../addresses.ts';

function nameIndexFiles(): void {
  for (const link of document.querySelectorAll<HTMLAnchorElement>('a[href]:not([href^="#"])')) {
    const url = withIndexFile(link.href);
    if (url !== link.href) link.href = url;
  }
  for (const form of document.forms) form.action = withIndexFile(form.action);
}

export function start(scripts: Record<string, () => Promise<unknown>>): void {
  nameIndexFiles();
  for (const { dataset } of document.querySelectorAll<HTMLElement>('[data-script]'))
    void scripts[dataset.script ?? '']?.();
}

import { button } from '../dom.ts';

const NOTICE_MS = 1500;

export function copyButton(text: () => string): HTMLButtonElement {
  async function copy(): Promise<void> {
    made.ariaLive = 'polite';
    try {
      await navigator.clipboard.writeText(text());
      made.textContent = 'Copied';
    } catch {
      made.textContent = 'Copying is blocked';
    }
    setTimeout(() => (made.textContent = 'Copy'), NOTICE_MS);
  }
  const made = button('Copy', () => void copy());
  made.className = 'copy';
  return made;
}

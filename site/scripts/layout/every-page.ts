import { part } from '../dom.ts';
import { setUpThemeSwitch } from './theme-switch.ts';

setUpThemeSwitch(part(document, '.theme'));

const input = part<HTMLInputElement>(document, '.search-form input');

addEventListener('keydown', (event) => {
  const { key, ctrlKey, metaKey, target } = event;
  const isTyping = target instanceof Element && target.matches('input, textarea, select');
  if (ctrlKey || metaKey ? key !== 'k' : key !== '/' || isTyping) return;
  event.preventDefault();
  input.focus();
  input.select();
});

// A reader who never searches loads none of it.
const quickSearch = input.closest<HTMLElement>('.quick-search');
if (quickSearch) {
  const load = () => {
    input.removeEventListener('focus', load);
    // Should this fail, the form still leads to the search page.
    import('../search/quick.ts').then(
      ({ setUpQuickSearch }) => setUpQuickSearch(quickSearch),
      () => {},
    );
  };
  if (document.activeElement === input) load();
  else input.addEventListener('focus', load);
}

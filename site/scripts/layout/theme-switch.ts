/** Also read by public/theme.js. */
const KEY = 'sigdoc-theme';

export function setUpThemeSwitch(toggle: HTMLElement): void {
  const { dataset } = document.documentElement;
  const system = matchMedia('(prefers-color-scheme: dark)');
  const isDark = () => (dataset.theme ? dataset.theme === 'dark' : system.matches);
  const show = () => toggle.setAttribute('aria-pressed', String(isDark()));
  show();
  system.onchange = show;
  toggle.onclick = () => {
    const toDark = !isDark();
    // Choosing the system's own theme goes back to following it.
    if (toDark === system.matches) delete dataset.theme;
    else dataset.theme = toDark ? 'dark' : 'light';
    show();
    try {
      if (dataset.theme) localStorage.setItem(KEY, dataset.theme);
      else localStorage.removeItem(KEY);
    } catch {
      // Storage is blocked: the choice lasts for this page.
    }
  };
}

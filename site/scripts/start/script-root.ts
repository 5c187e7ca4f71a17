/** Where the site really is, by a classic script of its `assets` folder, or the twin of that. */
export const rootOf = (script: HTMLScriptElement): URL =>
  new URL('twin' in script.dataset ? '../..' : '..', script.src);

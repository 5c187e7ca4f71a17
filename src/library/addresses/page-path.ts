// Some hosts take a last name with a dot, such as `lib@1.0.0`, for a file's, and will not look for
// its `index.html`. Links to such a page go one folder deeper. It is kept under its own name too.

/** No library, module or page is given this name. */
const DEEPER = '-/';

/** Where links to the page of a folder lead. Both are from the site's root, and end in a slash. */
export const pagePath = (folder: string): string =>
  /\.[^/]*\/$/.test(folder) ? folder + DEEPER : folder;

/** The reverse. */
export const folderOf = (path: string): string =>
  path.endsWith(`/${DEEPER}`) ? path.slice(0, -DEEPER.length) : path;

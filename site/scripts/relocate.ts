/** A site that was built for a base may be elsewhere, or on disk. Has its addresses lead there. */
export function relocate(root: URL): void {
  const { siteBase = '/' } = document.documentElement.dataset;
  if (siteBase === '/' || siteBase === root.pathname) return;
  const moved = (address: string) =>
    address.startsWith(siteBase) ? root.href + address.slice(siteBase.length) : address;
  for (const name of ['href', 'src', 'srcset', 'action', 'poster']) {
    for (const element of document.querySelectorAll(`[${name}*="${siteBase}"]`)) {
      const value = element.getAttribute(name) ?? '';
      element.setAttribute(
        name,
        name === 'srcset' ? value.replace(/[^\s,]+/g, moved) : moved(value),
      );
    }
  }
}

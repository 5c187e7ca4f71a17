// An address whose page or anchor is gone is looked up by name. Readers of a sound one load nothing.

function lacksAnchor(): boolean {
  const anchor = decodeURIComponent(location.hash.slice(1));
  return (
    anchor !== '' && !document.getElementById(anchor) && !document.getElementsByName(anchor)[0]
  );
}

export function followOldLinks(isPageMissing = false): void {
  async function check(): Promise<void> {
    try {
      if (isPageMissing || lacksAnchor())
        await (await import('./look-up.ts')).follow(isPageMissing);
    } catch {
      // The address is malformed, or the connection is lost. The page still has its search box.
    }
  }
  addEventListener('hashchange', () => void check());
  void check();
}

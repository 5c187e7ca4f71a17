/** The entry or section being read, as the end of an address. */
function placeBeingRead(): string {
  const target = document.querySelector(':target')?.getBoundingClientRect();
  const isInSight = !target || (target.bottom > 0 && target.top < innerHeight);
  const marked = document.querySelector<HTMLAnchorElement>('.contents [aria-current]');
  return (isInSight && location.hash) || (marked?.hash ?? '');
}

export function setUpVersions(): void {
  for (const link of document.querySelectorAll<HTMLAnchorElement>('a[data-keeps-entry]')) {
    // Before the click, so that a new tab or a copied link has it too.
    for (const type of ['pointerdown', 'focus', 'click'])
      link.addEventListener(type, () => (link.hash = placeBeingRead()));
  }

  const lacking = document.querySelector('.earlier [role=status]');
  if (!lacking) return;
  const say = () => {
    const name = new URLSearchParams(`name=${location.hash.slice(1)}`).get('name');
    lacking.textContent = name && !document.getElementById(name) ? `This page has no ${name}.` : '';
  };
  addEventListener('hashchange', say);
  say();
}

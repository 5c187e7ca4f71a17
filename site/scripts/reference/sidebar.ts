import { part } from '../dom.ts';

/** A place counts as being read once its top is this near to where a link would put it. */
const READING_MARGIN = 48;

function followReading(sidebar: HTMLElement, list: HTMLElement): void {
  const places = [...list.querySelectorAll<HTMLAnchorElement>('a[href^="#"]')].flatMap((link) => {
    const target = document.getElementById(decodeURIComponent(link.hash.slice(1)));
    return target ? [{ link, target }] : [];
  });
  places.sort((a, b) =>
    a.target.compareDocumentPosition(b.target) & Node.DOCUMENT_POSITION_PRECEDING ? 1 : -1,
  );
  /** What the reading has opened, it closes again. */
  let opened: HTMLDetailsElement[] = [];
  const last = places.at(-1)?.target ?? list;
  const readingLine = parseFloat(getComputedStyle(last).scrollMarginTop) + READING_MARGIN;
  let current: HTMLElement | undefined;

  function unfold(): void {
    const around: HTMLDetailsElement[] = [];
    for (let item = current?.closest('li'); item; item = item.parentElement?.closest('li'))
      around.push(...item.querySelectorAll<HTMLDetailsElement>(':scope > details'));
    // At the top of the page the README's headings would push the API out of sight.
    const wanted = around.filter((details) => !details.parentElement?.matches('.heading'));
    for (const details of opened) details.open = wanted.includes(details);
    opened = wanted.filter((details) => !details.open || opened.includes(details));
    for (const details of opened) details.open = true;
  }

  function reveal(): void {
    if (!current || current.closest('details:not([open])')) return;
    const { top, bottom } = current.getBoundingClientRect();
    const frame = list.getBoundingClientRect();
    if (top < frame.top || bottom > frame.bottom)
      list.scrollTop += top - frame.top - frame.height / 3;
  }

  function update(): void {
    // The last entries of a page can never reach the top, so there the address decides.
    const atEnd = scrollY + innerHeight >= document.documentElement.scrollHeight - 1;
    const named =
      atEnd &&
      places.find(
        ({ target }) => target.matches(':target') && target.getBoundingClientRect().top >= 0,
      );
    const place =
      named || places.findLast(({ target }) => target.getBoundingClientRect().top < readingLine);
    if (place?.link === current) return;
    current?.removeAttribute('aria-current');
    current = place?.link;
    current?.setAttribute('aria-current', 'location');
    unfold();
    reveal();
  }

  addEventListener('scroll', update, { passive: true });
  addEventListener('hashchange', update);
  sidebar.addEventListener('toggle', reveal);
  update();
}

/**
 * Keeps the names that contain the text, with their headings and owners. A heading that contains it
 * keeps all below.
 */
function filter(list: Element, text: string, keepAll = false): boolean {
  let heading: { item: HTMLElement; matches: boolean } | undefined;
  let found = false;
  for (const item of list.querySelectorAll<HTMLElement>(':scope > li')) {
    const matches = item.firstElementChild?.textContent.toLowerCase().includes(text) ?? false;
    const isHeading = item.classList.contains('heading');
    if (isHeading) heading = { item, matches };
    const details = item.querySelector('details');
    const holds = !!details && filter(part(details, 'ul'), text, keepAll || matches);
    if (details) {
      details.dataset.wasOpen ??= String(details.open);
      details.open = text ? holds || (matches && isHeading) : details.dataset.wasOpen === 'true';
      if (!text) delete details.dataset.wasOpen;
    }
    item.hidden = !(keepAll || matches || holds || heading?.matches);
    if (matches && heading) heading.item.hidden = false;
    found ||= matches || holds;
  }
  return found;
}

export function setUpSidebar(sidebar: HTMLElement): void {
  const list = part(sidebar, '.contents');
  followReading(sidebar, list);
  list.addEventListener('click', ({ target }) => {
    if (target instanceof HTMLAnchorElement && sidebar.matches(':popover-open'))
      sidebar.hidePopover();
  });
  const input = sidebar.querySelector('input');
  input?.addEventListener('input', () => {
    const found = filter(list, input.value.trim().toLowerCase());
    part(sidebar, '.none').textContent = found ? '' : 'Nothing in this list has that name.';
  });
}

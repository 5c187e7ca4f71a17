import sanitizeHtml from 'sanitize-html';

const words = (text: string) => text.split(' ');

const TAGS = words(
  'a abbr b blockquote br caption cite code dd del details dfn div dl dt em hr i img ins kbd li ' +
    'mark ol p picture pre q rp rt ruby s samp small source span strong sub summary sup table ' +
    'tbody td tfoot th thead tr u ul var wbr',
);

/** Tags that give way to a plainer one. Headings that are not the page's own would break its outline. */
const STAND_INS = {
  p: words('h1 h2 h3 h4 h5 h6 figcaption'),
  div: words('article aside center figure footer header main nav section'),
  span: words('audio big col colgroup font g-emoji input label nobr time'),
  code: ['tt'],
  s: ['strike'],
};

const standIn =
  (tagName: string): sanitizeHtml.Transformer =>
  (written, { id, align = written === 'center' ? 'center' : '' }) => ({
    tagName,
    attribs: {
      ...(id && { id }),
      ...(align && { align }),
      ...(/^h\d/.test(written) && { class: 'inner-heading' }),
    },
  });

/**
 * Keeps the HTML that docs have a use for, and turns any other tag into text. Pictures keep their
 * addresses as written: `withPictures` must come next.
 */
export function sanitize(html: string, resolve: (href: string) => string | null): string {
  return sanitizeHtml(html, {
    allowedTags: TAGS,
    allowedAttributes: {
      '*': ['id'],
      a: ['href', 'name', 'title'],
      abbr: ['title'],
      details: ['open'],
      div: ['align'],
      img: ['src', 'alt', 'title', 'width', 'height', 'align'],
      p: ['align'],
      source: ['srcset', 'media'],
      ol: ['start'],
      pre: ['tabindex'],
      td: ['align', 'colspan', 'rowspan'],
      th: ['align', 'colspan', 'rowspan'],
    },
    allowedClasses: { p: ['inner-heading'] },
    allowedSchemes: ['http', 'https', 'mailto'],
    allowedSchemesByTag: { img: ['http', 'https', 'site'] },
    selfClosing: ['img', 'br', 'hr', 'source', 'wbr'],
    disallowedTagsMode: 'escape',
    transformTags: {
      a(tagName, { href, ...attribs }) {
        const target = href === undefined ? null : resolve(href);
        return { tagName, attribs: target === null ? attribs : { ...attribs, href: target } };
      },
      pre: (tagName) => ({ tagName, attribs: { tabindex: '0' } }),
      // No player, since its file would come from elsewhere.
      video(tagName, { src = '' }) {
        const href = resolve(src);
        return href
          ? { tagName: 'a', attribs: { href }, text: 'Video' }
          : standIn('span')(tagName, {});
      },
      ...Object.fromEntries(
        Object.entries(STAND_INS).flatMap(([plain, tags]) =>
          tags.map((tag) => [tag, standIn(plain)]),
        ),
      ),
    },
  });
}

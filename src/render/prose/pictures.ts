// The pictures in sanitised HTML. Each is shown if the site may load it, and else gives way to words.

import { decodeEntities } from '../../library/prose/markdown-blocks.ts';
import { escapeHtml } from '../html.ts';

export interface PictureContext {
  packageName: string;
  /** Where the page may load it from. */
  source(written: string): string | null;
  /** Where a reader could go to see it. */
  link(written: string): string | null;
}

type Attributes = Partial<Record<string, string>>;

/** A badge says nothing without its picture. */
const BADGE =
  /badge|shields\.io|travis-ci|circleci|appveyor|codecov|coveralls|david-dm|nodei\.co|saucelabs|testling|gitter|snyk\.io|bundlephobia|packagephobia|opencollective|contrib\.rocks|versionbadg/i;
const ORNAMENT = /logo|banner|icon|avatar|sponsor|header|button|donate/i;

const PICTURE = /<picture\b[^>]*>([^]*?)<\/picture>|<img\b[^>]*>/g;
const WITHHELD = String.raw`(?:<a [^>]*>\s*)?<withheld [^>]*>(?:\s*</a>)?`;
const ROW = new RegExp(String.raw`${WITHHELD}(?:(?:\s|[|·•]|<br />)*${WITHHELD})*`, 'g');
const EMPTIED =
  /<(a|p|div|span|strong|sub|sup|li|ul)(?: (?:href|title|align|class)="[^"]*")*>(?:\s|<br \/>)*<\/\1>/g;

const BLANK_TABLE = /<table\b[^>]*>(?:\s|<br \/>|<\/?t(?:[dhr]|body|head)\b[^>]*>)*<\/table>/g;

/** The sanitiser writes every attribute in this one way. */
const attributesOf = (tag = ''): Attributes =>
  Object.fromEntries(
    [...tag.matchAll(/ (\w+)="([^"]*)"/g)].map(([, name = '', value = '']) => [
      name,
      decodeEntities(value),
    ]),
  );

const tagOf = (name: string, attributes: Attributes) =>
  `<${name}${Object.entries(attributes)
    .map(([key, value]) => (value === undefined ? '' : ` ${key}="${escapeHtml(value)}"`))
    .join('')}>`;

export const firstOfSet = (srcset = ''): string => /[^\s,]\S*?(?=,?(\s|$))/.exec(srcset)?.[0] ?? '';

/** One picture, or one for each theme. They follow the site's switch, which `media` would not. */
function shown(html: string, context: PictureContext): string {
  const {
    src = '',
    alt,
    title,
    width,
    height,
    align,
  } = attributesOf(/<img\b[^>]*>/.exec(html)?.[0]);
  const sources = (html.match(/<source\b[^>]*>/g) ?? []).map(attributesOf);
  const inTheme = (theme: string) => {
    const source = sources.find(({ media }) =>
      media?.replace(/\s/g, '').includes(`scheme:${theme}`),
    );
    return (source && context.source(firstOfSet(source.srcset))) ?? context.source(src);
  };
  const size = (value = '') => /^\d+%?/.exec(value)?.[0];
  const image = (url: string, theme?: string) =>
    tagOf('img', {
      src: url,
      alt: alt ?? '',
      title,
      width: size(width),
      height: size(height),
      align: /^(left|right)$/.exec(align ?? '')?.[0],
      class: theme && `only-${theme}`,
      loading: 'lazy',
    });
  const [light, dark] = [inTheme('light'), inTheme('dark')];
  if (light && dark && light !== dark) return image(light, 'light') + image(dark, 'dark');
  const only = light ?? dark;
  if (only) return image(only, /#gh-(light|dark)-mode-only$/.exec(src)?.[1]);
  // One that floats beside the text undescribed, or only names the package, is a logo.
  const isLogo =
    (align !== undefined && !alt) || alt?.toLowerCase() === context.packageName.toLowerCase();
  return tagOf('withheld', { src, alt: isLogo ? 'logo' : alt });
}

/** A lone picture leaves its description, as a link. A row of them, or an ornament, leaves nothing. */
function inWords(row: string, context: PictureContext, standsAlone: boolean): string {
  const [tag = '', ...others] = row.match(/<withheld [^>]*>/g) ?? [];
  const { src = '', alt = '' } = attributesOf(tag);
  const isOrnament =
    BADGE.test(src) || alt === 'logo' || (standsAlone && ORNAMENT.test(`${src} ${alt}`));
  if (others.length > 0 || isOrnament) return row.replace(/<withheld [^>]*>|(?<=>)[^<]+/g, '');
  const href = standsAlone && !row.startsWith('<a ') && context.link(src);
  const words = escapeHtml(alt.trim() || (href ? 'Picture' : ''));
  return href
    ? `${tagOf('a', { href, class: 'picture-link' })}${words}</a>`
    : row.replace(tag, () => words);
}

/** A link needs a name, which a picture with no description does not give it. */
const withNamedLinks = (html: string) =>
  html.replace(
    /<a (href="[^"]*")([^>]*>(?:\s*<img [^>]* alt=""[^>]*>)+\s*<\/a>)/g,
    (_, href: string, rest: string) =>
      `<a ${href} aria-label=${href.slice('href='.length).replace(/^"https?:\/\//, '"')}${rest}`,
  );

export function withPictures(html: string, context: PictureContext): string {
  if (!/<(img|picture|source)\b/.test(html)) return html;
  const placed = html
    .replace(PICTURE, (picture) => shown(picture, context))
    .replace(/<\/?(source|picture)\b[^>]*>/g, '');
  let result = placed.replace(ROW, (row, at: number) => {
    const before = placed.slice(Math.max(0, at - 200), at);
    const after = placed.slice(at + row.length, at + row.length + 200);
    const standsAlone =
      /(^|<\/?(p|div|br|details|summary)\b[^>]*>)\s*$/.test(before) &&
      /^\s*($|<\/?(p|div|br|details)\b)/.test(after);
    return inWords(row, context, standsAlone);
  });
  for (let before = ''; before !== result;)
    [before, result] = [result, result.replace(EMPTIED, '')];
  // The room that was made for pictures goes with them.
  if (placed.includes('<withheld'))
    result = result.replace(BLANK_TABLE, '').replace(/(<br \/>\s*){3,}/g, '<br />');
  return withNamedLinks(result);
}

// An SVG that is opened directly is a document of the site's origin, and its scripts would run.
// Shown as an image it can neither run nor load anything. So any that is more than plain shapes
// is published as the one image of a new SVG, which changes nothing in how it looks.

import { type SaxesAttributeNS, SaxesParser } from 'saxes';

const SVG = 'http://www.w3.org/2000/svg';

const SHAPES = new Set(
  (
    'svg g defs title desc style path rect circle ellipse line polyline polygon text tspan use ' +
    'symbol marker pattern mask clipPath linearGradient radialGradient stop'
  ).split(' '),
);

/** What makes CSS load something. An escape could spell any of it. */
const LOADS = /\\|@import|(image|image-set|src)\(|url\((?!["']?#)/i;

function isPlainAttribute({ name, local, value }: SaxesAttributeNS): boolean {
  if (local === 'href') return value.startsWith('#');
  return !/^on/i.test(local) && name !== 'xml:base' && !LOADS.test(value);
}

/** Judges what a browser's parser would see: comments, entities and CDATA can divide any word. */
function isPlain(bytes: Buffer): boolean {
  const parser = new SaxesParser({ xmlns: true });
  const need = (holds: boolean) => void (holds || parser.fail('more than shapes'));
  /** The text so far of the `<style>` that is open. */
  let css: string | undefined;
  const addText = (text: string) => void (css === undefined || (css += text));

  parser.on('xmldecl', ({ encoding = 'utf-8' }) => need(encoding.toLowerCase() === 'utf-8'));
  parser.on('doctype', () => need(false));
  parser.on('processinginstruction', () => need(false));
  parser.on('opentag', ({ uri, local, attributes }) => {
    need(uri === SVG && SHAPES.has(local) && css === undefined);
    need(Object.values(attributes).every(isPlainAttribute));
    if (local === 'style') css = '';
  });
  parser.on('text', addText);
  parser.on('cdata', addText);
  parser.on('closetag', () => {
    need(!LOADS.test(css ?? ''));
    css = undefined;
  });
  try {
    parser.write(new TextDecoder('utf-8', { fatal: true }).decode(bytes)).close();
    return true;
  } catch {
    return false;
  }
}

/** The attributes that give the frame the picture's size. */
function sizeOf(text: string): string {
  const root = /<(?:\w+:)?svg\b[^>]*>/.exec(text.replace(/<!--[^]*?-->|\0/g, ''))?.[0] ?? '';
  const value = (name: string) =>
    new RegExp(`\\s${name}\\s*=\\s*["']([\\w\\s.,%+-]+)["']`).exec(root)?.[1]?.trim();
  const [width, height] = [value('width'), value('height')];
  const pixels = [width, height].map((length) => /^([\d.]+)(px)?$/.exec(length ?? '')?.[1]);
  const box = pixels.every(Boolean)
    ? pixels
    : value('viewBox')
        ?.split(/[\s,]+/)
        .slice(2);
  return Object.entries({ width, height, viewBox: box && `0 0 ${box.join(' ')}` })
    .map(([name, given]) => (given ? ` ${name}="${given}"` : ''))
    .join('');
}

export function inertSvg(bytes: Buffer): Buffer {
  if (isPlain(bytes)) return bytes;
  const encoded = bytes
    .toString('latin1')
    .replace(/[^\w .,;:/()-]/g, (c) => `%${c.charCodeAt(0).toString(16).padStart(2, '0')}`);
  return Buffer.from(
    `<svg xmlns="${SVG}"${sizeOf(bytes.toString())}><image width="100%" height="100%" href="data:image/svg+xml,${encoded}"/></svg>\n`,
  );
}

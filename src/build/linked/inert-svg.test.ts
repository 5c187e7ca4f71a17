import { expect, test } from 'vitest';
import { inertSvg } from './inert-svg.ts';

const svg = (inner, attributes = '') =>
  `<svg xmlns="http://www.w3.org/2000/svg" width="8" height="4"${attributes}>${inner}</svg>`;

test('an SVG of plain shapes is copied as it is', () => {
  const plain = `<?xml version="1.0"?>\n${svg('<title>&#233; url(x)</title><style><![CDATA[g { fill: red }]]></style><use href="#a" fill="url(#b)"/>')}`;
  expect(inertSvg(Buffer.from(plain)).toString()).toBe(plain);
});

test.each([
  svg('<script>go()</script>'),
  svg('', '\nonload = "go()"'),
  svg('<x:script xmlns:x="http://www.w3.org/2000/svg">go()</x:script>'),
  svg('<a href="javascript:go()"><text>x</text></a>'),
  svg('<set attributeName="onclick" to="go()"/>'),
  svg('<foreignObject/>'),
  svg('<use href="other.svg#a"/>'),
  svg('<style>@import "other.css";</style>'),
  svg('<style>@im<!-- -->port "other.css";</style>'),
  svg('<style>* { fill: u<!-- -->rl(other.svg#a) }</style>'),
  svg('<style>@im<g>x</g>port "other.css";</style>'),
  svg('<style>@im<![CDATA[port]]> "other.css";</style>'),
  svg('<style>@\\69mport "other.css";</style>'),
  svg('<path fill="u&#114;l(other.svg#a)"/>'),
  svg('<use xmlns:l="http://www.w3.org/1999/xlink" l:href="other.svg#a"/>'),
  svg('<title xmlns="http://www.w3.org/1999/xhtml"/>'),
  svg('<g>'),
  `<?xml version="1.0" encoding="ISO-2022-JP"?>${svg('')}`,
  `<!DOCTYPE svg [<!ENTITY e "x">]>${svg('&e;')}`,
  `<?xml-stylesheet href="#x"?>${svg('')}`,
  Buffer.from(`\ufeff${svg('<script/>')}`, 'utf16le'),
])('%s is published only as an image, of the same size', (source) => {
  expect(inertSvg(Buffer.from(source)).toString()).toMatch(
    /^<svg xmlns="[^"]+" width="8" height="4" viewBox="0 0 8 4"><image [^<>]* href="data:[^"<>&]+"\/><\/svg>\n$/,
  );
});

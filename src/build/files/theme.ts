// The author's logo, accent colour, stylesheet and header links.

import { existsSync, readFileSync, statSync } from 'node:fs';
import { dirname, extname, resolve } from 'node:path';
import { unescape } from 'node:querystring';
import { UserError } from '../../library/user-error.ts';
import type { Project } from '../../project/project.ts';
import { assertPublishable } from '../../read/disk/publishable.ts';
import { displayPath, readText } from '../../read/disk/text-file.ts';
import { accentCss } from '../../render/accent.ts';
import type { ThemeView } from '../../render/views.ts';
import { inertSvg } from '../linked/inert-svg.ts';
import { fingerprint, type Staging } from '../output/staging.ts';

const FOLDER = 'assets/theme/';
/** A comment or a string, which is passed over, or an address that CSS loads. */
const REFERENCE =
  /\/\*[^]*?\*\/|(@import\s*|\burl\(\s*)(?:"([^"\n]*)"|'([^'\n]*)'|(?<=\(\s*)([^\s"')]+))|"[^"\n]*"|'[^'\n]*'/gi;
/** A stylesheet may come from a package, so it brings along only what a stylesheet can use. */
const USABLE = /^\.(css|woff2?|ttf|otf|svg|a?png|jpe?g|gif|webp|avif|ico|cur)$/;

function write(content: string | Buffer, extension: string, site: Staging): string {
  const name = fingerprint(content.toString('latin1')) + extension;
  site.write(FOLDER + name, content);
  return name;
}

/** Returns its new name. `fix` says where it was named; `importers` are the stylesheets above it. */
function copy(file: string, fix: string, site: Staging, importers: string[] = []): string {
  const refuse = (why: string) => new UserError(`${displayPath(file)} ${why}. Correct ${fix}.`);
  const extension = extname(file).toLowerCase();
  if (!existsSync(file)) throw refuse('does not exist');
  if (!statSync(file).isFile() || !USABLE.test(extension))
    throw refuse('is not a stylesheet, a picture or a font');
  assertPublishable(file);
  if (importers.includes(file)) throw refuse('imports itself');
  if (extension === '.svg') return write(inertSvg(readFileSync(file)), extension, site);
  if (extension !== '.css') return write(readFileSync(file), extension, site);

  const text = readText(file);
  let css = '';
  let done = 0;
  for (const { 0: whole, 1: opening, 2: double, 3: single, 4: bare, index } of text.matchAll(
    REFERENCE,
  )) {
    const [, path = '', suffix] = /^([^?#]*)(.*)/.exec(double ?? single ?? bare ?? '') ?? [];
    if (!/^(?![\w+.-]+:|\/)./.test(path)) continue;
    const place = `line ${text.slice(0, index).split('\n').length} of ${displayPath(file)}`;
    const name = copy(resolve(dirname(file), unescape(path)), place, site, [...importers, file]);
    css += text.slice(done, index) + opening + JSON.stringify(name + suffix);
    done = index + whole.length;
  }
  return write(css + text.slice(done), extension, site);
}

export function writeTheme({ theme, base }: Project, site: Staging): ThemeView {
  const { logo, accent, stylesheet, links = [] } = theme;
  const copied = (file: string, key: string) => copy(file, `"${key}" in the configuration`, site);
  const sheets = [
    ...(accent ? [write(accentCss(accent), '.css', site)] : []),
    ...(stylesheet ? [copied(stylesheet, 'stylesheet')] : []),
  ];
  return {
    logoHref: logo && base + FOLDER + copied(logo, 'logo'),
    stylesheetHrefs: sheets.map((name) => base + FOLDER + name),
    links: links.map(({ label, href }) => ({ label, href: href.replace(/^\//, () => base) })),
  };
}

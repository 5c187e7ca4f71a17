// Compiles site/ and public/ into lib/site, and then the command line into lib/command.

import { cpSync, rmSync, writeFileSync } from 'node:fs';
import { joinNotices, noticeOf, packagesOf } from '../build/notices/package-notice.ts';
import { inPackage } from '../build/package-files.ts';
import { Staging } from '../build/output/staging.ts';
import { bundledModules } from './bundle.ts';
import { compileCommand } from './command.ts';
import { compileComponents } from './components.ts';
import { mdnPages } from './mdn-pages.ts';
import { compileRenderer } from './renderer.ts';
import { addAsset, type Assets, compileClassic, compileModule, compileScripts } from './scripts.ts';
import { compileStyles } from './styles.ts';

const WIDGET = inPackage('site/widget/sigdoc-search.ts');

function emptied(folder: string): Staging {
  rmSync(inPackage(folder), { recursive: true, force: true });
  return new Staging(inPackage(folder));
}

/** The bundler puts helpers of its own in what it writes. */
const noticesOf = (modules: string[], ...alsoShipped: string[]) =>
  joinNotices(
    [
      ...packagesOf(modules),
      ...['rolldown', ...alsoShipped].map((name) => inPackage(`node_modules/${name}`)),
    ].map((root) => noticeOf(root)),
  );

async function writeSite(): Promise<void> {
  const components = compileComponents();
  const assets: Assets = new Map();
  const scripts = await compileScripts(components, assets);
  const siteNotices = noticesOf(bundledModules, 'pagefind');
  const stylesheet = addAsset(
    assets,
    'style.css',
    compileStyles(inPackage('site/styles/index.css')),
  );
  const renderer = await compileRenderer(components, { stylesheet, ...scripts });
  const widgetAssets: Assets = new Map();
  const before = bundledModules.length;
  const widget = await compileModule(WIDGET, widgetAssets);
  const widgetNotices = noticesOf(bundledModules.slice(before));

  const out = emptied('lib/site');
  cpSync(inPackage('public'), inPackage('lib/site/static'), { recursive: true });
  out.write('static/theme.js', await compileClassic(inPackage('public/theme.js')));
  for (const [name, content] of assets) out.write(`static/assets/${name}`, content);
  for (const [name, content] of widgetAssets) out.write(`widget/assets/${name}`, content);
  out.write('widget/sigdoc-search.js', `import './assets/${widget}';\n`);
  out.write('static-notices.txt', siteNotices);
  out.write('widget-notices.txt', widgetNotices);
  out.write('render.js', renderer);
  out.write('mdn.json', JSON.stringify(mdnPages()));
}

async function writeCommand(): Promise<void> {
  const chunks = await compileCommand();
  const out = emptied('lib/command');
  for (const { fileName, code } of chunks) out.write(fileName, code);
}

export async function writeBundles(): Promise<void> {
  await writeSite();
  await writeCommand();
  writeFileSync(inPackage('lib/LICENSES.txt'), noticesOf(bundledModules));
}

import { decodeEntities } from '../lib/library/prose/markdown-blocks.js';
import { contentsOf } from '../test/workspace.ts';

const attributes = (html, names) =>
  [...html.matchAll(/<[a-z](?:[^">]|"[^"]*")*>/g)].flatMap(([tag]) =>
    [...tag.matchAll(new RegExp(` (?:${names})="([^"]*)"`, 'g'))].map(([, value]) =>
      decodeEntities(Buffer.from(value, 'latin1').toString()),
    ),
  );

/** The links and anchors of a built site that lead nowhere, and the ids that it uses twice. */
export function brokenLinks(folder, base = '/') {
  const files = contentsOf(folder);
  const pages = Object.keys(files).filter((path) => path.endsWith('.html'));
  const anchors = new Map(pages.map((path) => [path, new Set(attributes(files[path], 'id|name'))]));
  return pages.flatMap((path) => {
    const broken = attributes(files[path], 'href|src|action|data-bundle').filter((href) => {
      const { host, pathname, hash } = new URL(href, `http://site${base}${path}`);
      if (host !== 'site') return false;
      const file = decodeURI(pathname.replace(/\/$/, '/index.html').slice(base.length));
      return (
        !pathname.startsWith(base) ||
        !(file in files) ||
        (hash && !anchors.get(file).has(decodeURIComponent(hash.slice(1))))
      );
    });
    const ids = attributes(files[path], 'id').sort();
    return [...broken, ...ids.filter((id, i) => id === ids[i - 1])].map(
      (fault) => `${path}: ${fault}`,
    );
  });
}

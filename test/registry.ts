// An npm registry on loopback, and an environment in which npm knows of no other.

import { createHash } from 'node:crypto';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { folderWith } from './workspace.ts';

function tarEntry(path, text) {
  const body = Buffer.from(text);
  const header = Buffer.alloc(512);
  header.write(`package/${path}`);
  header.write('0000644', 100);
  header.write(body.length.toString(8).padStart(11, '0'), 124);
  header.write('        0', 148);
  header.write(
    `${header
      .reduce((sum, byte) => sum + byte)
      .toString(8)
      .padStart(6, '0')}\0`,
    148,
  );
  return [header, body, Buffer.alloc(-body.length & 511)];
}

/** With a `token`, it refuses every request that lacks it. */
export async function startRegistry(token) {
  const packages = new Map();
  const tarballs = new Map();
  const requests = [];
  const server = createServer(({ url, headers }, response) => {
    requests.push(url);
    if (token && headers.authorization !== `Bearer ${token}`) return response.writeHead(401).end();
    const name = decodeURIComponent(url.slice(1));
    const body = tarballs.get(name) ?? (packages.has(name) && JSON.stringify(packages.get(name)));
    response.writeHead(body ? 200 : name === 'locked' ? 401 : 404, { 'cache-control': 'no-store' });
    response.end(body || '{}');
  });
  await new Promise((listening) => server.listen(0, '127.0.0.1', listening));
  const url = `http://127.0.0.1:${server.address().port}/`;

  /** What is published last is the latest. */
  function publish(manifest, files = {}) {
    const { name, version } = manifest;
    const entries = Object.entries({ 'package.json': JSON.stringify(manifest), ...files });
    const tarball = gzipSync(
      Buffer.concat([
        ...entries.flatMap(([path, text]) => tarEntry(path, text)),
        Buffer.alloc(1024),
      ]),
    );
    const path = `${name}/-/${version}.tgz`;
    const dist = {
      tarball: url + path,
      integrity: `sha512-${createHash('sha512').update(tarball).digest('base64')}`,
    };
    tarballs.set(path, tarball);
    const versions = { ...packages.get(name)?.versions, [version]: { ...manifest, dist } };
    packages.set(name, { name, versions, 'dist-tags': { latest: version } });
  }

  const close = () => new Promise((closed) => server.close(closed).closeAllConnections());
  return { url, requests, publish, close };
}

/** Variables under which npm and sigdoc have settings and caches of their own. */
export function isolatedNpm(registry) {
  const home = folderWith({
    user: `registry=${registry}\nfetch-retries=0\nnoproxy=127.0.0.1\n`,
    global: '',
  });
  const inherited = Object.entries(process.env).filter(([name]) => !/^npm_|_proxy$/i.test(name));
  return {
    ...Object.fromEntries(inherited),
    npm_config_registry: registry,
    npm_config_userconfig: join(home, 'user'),
    npm_config_globalconfig: join(home, 'global'),
    npm_config_cache: join(home, 'npm'),
    SIGDOC_CACHE: join(home, 'sigdoc'),
    NO_COLOR: '1',
    FORCE_COLOR: undefined,
  };
}

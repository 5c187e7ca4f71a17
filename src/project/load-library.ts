// From a request to a library: fetched if it names a release or a commit, and read unless it is in the cache.

import { resolve } from 'node:path';
import type { Library } from '../library/model.ts';
import { exists } from '../read/disk/disk.ts';
import { locate } from '../read/find/locate.ts';
import { isInstalled } from '../read/disk/folders.ts';
import type { LibraryRequest } from '../read/library.ts';
import { cached } from './cache.ts';

const RELEASE = /^(@[^/@]+\/)?[^/@.-][^/@]*@./;

/** Within one run, as of `dev`, a tag keeps its meaning. */
const releases = new Map<string, string>();

/** The same request, for a source that is on the disk. */
export async function fetched(
  request: LibraryRequest,
  onFetch?: () => void,
): Promise<LibraryRequest> {
  const { source, from } = request;
  const isCommit = source.startsWith('git:');
  if (!(isCommit || RELEASE.test(source)) || exists(resolve(from, source))) return request;
  const key = `${source}\0${from}`;
  const folder =
    releases.get(key) ??
    (isCommit
      ? (await import('./commits.ts')).copyCommit(source, from)
      : await (await import('./releases.ts')).fetchRelease(source, from, onFetch));
  releases.set(key, folder);
  return { ...request, source: folder };
}

const warmed = new Set<string>();

/** `willChange` has the author's own packages read at least once, so that the compiler is warm. */
export async function loadLibrary(wanted: LibraryRequest, willChange = false): Promise<Library> {
  const request = await fetched(wanted);
  const { root, file } = locate(request.source, request.from);
  const afresh = willChange && !isInstalled(root) && !warmed.has(root);
  warmed.add(root);
  const read = async () => (await import('../read/library.ts')).readLibrary(request);
  return cached(['library', { ...request, source: file ?? root, from: '' }], read, afresh);
}

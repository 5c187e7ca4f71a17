/** What Windows answers while a virus scanner, an indexer or a server has a file open. */
const IN_USE = ['EPERM', 'EACCES', 'EBUSY'];

const PAUSES_MS = [10, 20, 40, 80, 160, 320, 640, 1280];

/** Renames or removes a file, trying again while that is refused. */
export function patiently(change: () => void): void {
  for (const pause of PAUSES_MS) {
    try {
      return change();
    } catch (error) {
      if (!IN_USE.includes((error as NodeJS.ErrnoException).code ?? '')) throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, pause);
    }
  }
  change();
}

// What starts a worker in a page opened from disk; see src/compile/workers.ts.

type Listener = ((event: MessageEvent) => void) | null | undefined;

/** A worker's code, given the globals that it talks through. It returns a reader of `onmessage`. */
type WorkerCode = (
  self: MessagePort,
  postMessage: MessagePort['postMessage'],
  addEventListener: MessagePort['addEventListener'],
) => () => Listener;

/** A worker's code runs in the page, at the far end of a channel. With none, it fails. */
export function startInPage(code: WorkerCode | null): Partial<Worker> {
  const { port1, port2: far } = new MessageChannel();
  const worker = Object.assign(port1, { terminate: () => port1.close() }) as unknown as Worker;
  if (code) {
    const listener = code(far, far.postMessage.bind(far), far.addEventListener.bind(far));
    far.addEventListener('message', (event) => listener()?.(event));
    far.start();
    port1.start();
  } else {
    worker.addEventListener('error', (event) => void worker.onerror?.(event));
    setTimeout(() => worker.dispatchEvent(new ErrorEvent('error')));
  }
  return worker;
}

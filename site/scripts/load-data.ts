import { DATA_TAG } from '../../lib/library/addresses/data-file.js';

function runAsScript(src: string): Promise<string> {
  Object.assign(window, {
    [DATA_TAG]: ({ raw }: TemplateStringsArray) =>
      document.currentScript?.dispatchEvent(new CustomEvent('data', { detail: raw[0] })),
  });
  return new Promise((resolve, reject) => {
    const script = Object.assign(document.createElement('script'), { src });
    script.addEventListener('data', (event) => resolve((event as CustomEvent<string>).detail));
    script.onload = script.onerror = () => {
      script.remove();
      reject(new Error(`${src} could not be loaded`));
    };
    document.head.append(script);
  });
}

async function fetchText(url: string): Promise<string> {
  const text = await (await fetch(url)).text();
  return text.slice(DATA_TAG.length + 1, text.lastIndexOf('`'));
}

/** The value of a file that `dataFile` made, in a page or a worker, from a host or from disk. */
export async function loadData<Data>(url: string): Promise<Data> {
  return JSON.parse(await (FROM_DISK ? runAsScript : fetchText)(url)) as Data;
}

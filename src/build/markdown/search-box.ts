// The component that puts the widget in each tool's pages. Only the tool knows its site's base.

import { sep } from 'node:path';
import { UserError } from '../../library/user-error.ts';
import { displayPath } from '../../read/disk/text-file.ts';
import type { Tool } from '../../render/markdown/dialects.ts';
import { folderAddress } from './files.ts';

interface SearchComponent {
  /** The folder whose files the tool serves as they are. */
  served: string;
  file: string;
  /** `script` is a string in JavaScript: the widget's address from the site's base. */
  code(script: string): string;
  /** Where a page's file is served, from the address of the pages' folder. */
  addressOf(file: string): string;
}

export const SEARCH_COMPONENTS: Record<Tool, SearchComponent> = {
  docusaurus: {
    served: 'static',
    file: '_search.jsx',
    addressOf: (file) => file.replace(/(^|\/)index$/, '$1') || './',
    code: (script) => `import Head from '@docusaurus/Head';
import useBaseUrl from '@docusaurus/useBaseUrl';
import React from 'react';

export default function SigdocSearch({ depth }) {
  return (
    <>
      <Head>
        <script type="module" src={useBaseUrl('/' + ${script})} />
      </Head>
      <sigdoc-search depth={depth} style={{ marginBottom: '1.5rem' }} />
    </>
  );
}
`,
  },
  vitepress: {
    served: 'public',
    file: '_search.js',
    addressOf: (file) => `${file}.html`,
    code: (script) => `import { withBase } from 'vitepress';
import { h, onMounted } from 'vue';

export default {
  props: ['depth'],
  setup(props) {
    onMounted(() => {
      if (customElements.get('sigdoc-search')) return;
      const src = withBase('/' + ${script});
      document.head.append(Object.assign(document.createElement('script'), { type: 'module', src }));
    });
    const style = 'display: block; min-height: 40px; margin-bottom: 24px';
    return () => h('sigdoc-search', { depth: props.depth, style });
  },
};
`,
  },
  starlight: {
    served: 'public',
    file: '_search.astro',
    addressOf: (file) => folderAddress(file) || './',
    code: (script) => `---
const src = import.meta.env.BASE_URL.replace(/\\/?$/, '/') + ${script};
---

<script is:inline type="module" src={src}></script>
<sigdoc-search depth={Astro.props.depth}></sigdoc-search>
`,
  },
};

/** The component's code, for a widget that is written to `folder`. Throws if the tool would not serve that. */
export function searchComponent(tool: Tool, folder: string): string {
  const { served } = SEARCH_COMPONENTS[tool];
  const steps = folder.split(sep);
  const at = steps.lastIndexOf(served);
  if (at < 0 || at === steps.length - 1)
    throw new UserError(
      `The site would not serve ${displayPath(folder)}. Give --search a new folder within its ${served} folder, such as ${served}/api-search.`,
    );
  const script = [...steps.slice(at + 1).map(encodeURIComponent), 'sigdoc-search.js'].join('/');
  return SEARCH_COMPONENTS[tool].code(JSON.stringify(script));
}

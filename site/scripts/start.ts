// The classic script that stands in a page for each `<script>` of a component.

import { relocate } from './relocate.ts';

declare const DISK_FILE: string;

const script = document.currentScript as HTMLScriptElement;
const root = new URL('twin' in script.dataset ? '../..' : '..', script.src);
const isFromDisk = location.protocol === 'file:';
const asset = (name = '') => `${root.href}assets/${name}`;

relocate(root);
if (!isFromDisk) void import(asset(script.dataset.script));
else if (script === document.querySelector('[data-script]'))
  document.head.appendChild(document.createElement('script')).src = asset(DISK_FILE);

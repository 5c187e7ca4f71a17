// The classic script that stands in a page for each `<script>` of a component.

import { rootOf } from './script-root.ts';

declare const DISK_FILE: string;

const script = document.currentScript as HTMLScriptElement;
const asset = (name = '') => `${rootOf(script).href}assets/${name}`;

if (location.protocol !== 'file:') void import(asset(script.dataset.script));
else if (script === document.querySelector('[data-script]'))
  document.head.appendChild(document.createElement('script')).src = asset(DISK_FILE);

// The entry to the compiled components.

import { experimental_AstroContainer as AstroContainer } from 'astro/container';
import type { AstroComponentFactory } from 'astro/runtime/server/index.js';
import pages from 'compiled:pages';
import type { Renderer } from '../lib/build/pages/pages.js';
import type { BodyView, SiteView } from '../lib/render/views.js';
import Body from './components/Body.astro';
import Home from './components/Home.astro';
import Reference from './components/Reference.astro';
import { setSite } from './site-view.ts';

export async function renderBody(page: BodyView): Promise<string> {
  const container = await AstroContainer.create();
  return container.renderToString(Body as AstroComponentFactory, { props: { page } });
}

export async function rendererFor(view: SiteView): Promise<Renderer> {
  setSite(view);
  const container = await AstroContainer.create();
  const render = (component: unknown, props = {}) =>
    container.renderToString(component as AstroComponentFactory, { props, partial: false });
  return {
    page: (page) => render(Reference, { page }),
    home: () => render(Home),
    fixed: Object.entries(pages).map(([name, page]) => ({ name, render: () => render(page) })),
  };
}

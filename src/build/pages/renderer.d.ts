/** lib/site/render.js, which is compiled after this folder. */
declare module '#renderer' {
  export function renderBody(view: import('../../render/views.ts').BodyView): Promise<string>;
  export function rendererFor(
    view: import('../../render/views.ts').SiteView,
  ): Promise<import('./pages.ts').Renderer>;
}

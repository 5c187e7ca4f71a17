/** Pointing at a type variable lights up its other uses in that signature. */
export function lightUpVariables(within: HTMLElement): void {
  let lit: Element[] = [];
  within.addEventListener('pointerover', ({ target }) => {
    for (const use of lit) use.classList.remove('lit');
    const variable = target instanceof Element ? target.closest('var') : null;
    const uses = variable?.closest('.signature')?.querySelectorAll('var') ?? [];
    lit = [...uses].filter(({ textContent }) => textContent === variable?.textContent);
    for (const use of lit) use.classList.add('lit');
  });
}

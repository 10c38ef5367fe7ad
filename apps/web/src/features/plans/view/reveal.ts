/** Scrolls the route list to an element, and leaves the page around it still. */
export function reveal(element: HTMLElement | null): void {
  const list = element?.closest('[data-route-list]');
  if (!element || !list) return;
  const [inner, outer] = [element.getBoundingClientRect(), list.getBoundingClientRect()];
  const [above, below] = [inner.top - outer.top, inner.bottom - outer.bottom];
  if (above < 0) list.scrollTop += above;
  else if (below > 0) list.scrollTop += Math.min(above, below + 8);
}

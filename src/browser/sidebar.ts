/** Comforts for the sidebar, which works without them. */
import { followReading } from './reading-place';

/** Scrolls `pane` alone, where `scrollIntoView` would move the page and the focus's start too. */
function reveal(link: Element | null | undefined, pane: Element): void {
  if (!link) return;
  const inner = link.getBoundingClientRect();
  const outer = pane.getBoundingClientRect();
  // The pane's heading covers its first line.
  if (inner.top < outer.top + inner.height || inner.bottom > outer.bottom) {
    pane.scrollTop += inner.top - outer.top - outer.height / 2;
  }
}

/** Tab goes round the open menu and its button, since the page is behind them. */
function keepFocus(event: KeyboardEvent, sidebar: Element, button: HTMLElement): void {
  const stops = [button, ...sidebar.querySelectorAll<HTMLElement>('summary, [open] a')];
  const at = stops.findIndex((stop) => stop === document.activeElement);
  stops.at((Math.max(at, 0) + (event.shiftKey ? -1 : 1)) % stops.length)?.focus();
  event.preventDefault();
}

export function installSidebar(): void {
  const sidebar = document.querySelector<HTMLElement>('.ml-sidebar');
  const tree = sidebar?.querySelector('.ml-tree');
  const button = document.querySelector<HTMLElement>('.ml-menu');
  if (!sidebar || !tree || !button) return;
  const showPage = (): void => reveal(tree.querySelector('[aria-current=page]'), tree);
  showPage();
  const isOpen = (): boolean => sidebar.matches(':popover-open');
  sidebar.addEventListener('toggle', () => isOpen() && showPage());
  sidebar.addEventListener('click', ({ target }) => {
    const leaves = target instanceof Element && target.closest('a:not([data-list])');
    if (leaves && isOpen()) sidebar.hidePopover();
  });
  addEventListener('keydown', (event) => {
    if (event.key === 'Tab' && isOpen()) keepFocus(event, sidebar, button);
  });
  addEventListener('resize', () => {
    if (isOpen() && !button.clientWidth) sidebar.hidePopover();
  });
  const members = sidebar.querySelector('.ml-members');
  if (members) followReading(members, (link) => reveal(link, members));
}

/** Comforts for the sidebar, which works without them. */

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

/** Marks, among this page's members and sections, the one being read. */
function followReading(members: Element): void {
  const places = Array.from(members.querySelectorAll('a')).flatMap((link) => {
    const target = document.getElementById(decodeURIComponent(link.hash.slice(1)));
    // A member with no description is a line of the interface, and no stretch of the page.
    const place = target?.closest('.ml-line, .ml-entry, section');
    return place && !place.matches('.ml-line') ? [{ link, place }] : [];
  });
  let current: Element | undefined;
  let waiting = false;
  const update = (): void => {
    waiting = false;
    const line = parseFloat(getComputedStyle(document.documentElement).scrollPaddingTop) + 24;
    let found: { link: HTMLAnchorElement; top: number } | undefined;
    for (const { link, place } of places) {
      const { top } = place.getBoundingClientRect();
      if (top > line || (found && top < found.top)) continue;
      // Members that share a description share a place: the one that was asked for wins.
      if (!found || top > found.top || link.hash === location.hash) found = { link, top };
    }
    if (found?.link === current) return;
    current?.removeAttribute('aria-current');
    current = found?.link;
    current?.setAttribute('aria-current', 'location');
    reveal(current, members);
  };
  const soon = (): void => {
    if (!waiting) requestAnimationFrame(update);
    waiting = true;
  };
  addEventListener('scroll', soon, { passive: true });
  addEventListener('hashchange', soon);
  soon();
}

export function installSidebar(): void {
  const sidebar = document.querySelector<HTMLElement>('.ml-sidebar');
  const tree = sidebar?.querySelector('.ml-tree');
  if (!sidebar || !tree) return;
  const showPage = (): void => reveal(tree.querySelector('[aria-current=page]'), tree);
  showPage();
  let isOpen = false;
  sidebar.addEventListener('toggle', (event) => {
    isOpen = event.newState === 'open';
    if (isOpen) showPage();
  });
  sidebar.addEventListener('click', ({ target }) => {
    if (isOpen && target instanceof Element && target.closest('a')) sidebar.hidePopover();
  });
  addEventListener('resize', () => {
    if (isOpen && !document.querySelector('.ml-menu')?.clientWidth) sidebar.hidePopover();
  });
  const members = sidebar.querySelector('.ml-members');
  if (members) followReading(members);
}

/** Makes "106 more…" in the sidebar show them in place. Without this, it leads to a page that lists them. */
import { SIDEBAR_FILE, SIDEBAR_VARIABLE } from '../formats/html/files';
import { loadData } from './load';

const linkOf = (item: Element | null): HTMLAnchorElement | null | undefined =>
  item?.querySelector('a');

async function showRest(more: HTMLAnchorElement, item: Element): Promise<void> {
  const { root = '', list = '', from, to } = more.dataset;
  const lists = (await loadData(root + SIDEBAR_FILE, SIDEBAR_VARIABLE)) as
    Record<string, string[] | undefined> | undefined;
  const items = lists?.[list]?.slice(Number(from), Number(to));
  if (!items?.length) return location.assign(more.href);
  // It was clicked twice.
  if (!item.isConnected) return;

  const rest = document.createElement('ul');
  rest.innerHTML = items.join('');
  for (const link of rest.querySelectorAll('a')) {
    link.setAttribute('href', root + link.getAttribute('href'));
  }
  const isAbove = from === '0';
  const nearest = linkOf(isAbove ? rest.lastElementChild : rest.firstElementChild);
  // The heading of a group that the page's own part of the list began in the middle of.
  const heading = linkOf(item.nextElementSibling);
  const groups = rest.querySelectorAll<HTMLAnchorElement>('.ml-group');
  if (isAbove && heading?.href === groups[groups.length - 1]?.href)
    heading?.parentElement?.remove();
  item.replaceWith(...rest.children);
  nearest?.focus();
}

export function installWholeLists(): void {
  document.addEventListener('click', (event) => {
    const { target, ctrlKey, metaKey, shiftKey } = event;
    if (!(target instanceof HTMLAnchorElement && target.matches('.ml-more[data-list]'))) return;
    if (ctrlKey || metaKey || shiftKey || !target.parentElement) return;
    event.preventDefault();
    void showRest(target, target.parentElement);
  });
}

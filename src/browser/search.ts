import { SearchDialog } from './search-dialog';
import { opener } from './search-elements';

function isTyping({ target }: KeyboardEvent): boolean {
  return (
    target instanceof HTMLElement &&
    (target.isContentEditable || target.matches('textarea, select, input:not([type=checkbox])'))
  );
}

/** Puts a button in each empty `.mldoc-search` of the page, and opens search on `/` and `?q=`. */
export function installSearch(): void {
  if (document.readyState === 'loading') {
    return document.addEventListener('DOMContentLoaded', installSearch);
  }
  const boxes = document.querySelectorAll<HTMLElement>('.mldoc-search:empty');
  if (!boxes[0]) return;
  const root = boxes[0].dataset.root ?? '';

  let dialog: SearchDialog | undefined;
  const open = (query?: string): void => (dialog ??= new SearchDialog(root)).open(query);

  for (const box of boxes) box.appendChild(opener()).addEventListener('click', () => open());
  document.addEventListener('keydown', (event) => {
    // Some keyboards type `/` with AltGr, which reports itself as Ctrl and Alt together.
    const isShortcut = event.metaKey || event.ctrlKey !== event.altKey;
    if (event.key !== '/' || isShortcut || isTyping(event)) return;
    event.preventDefault();
    open();
  });

  const query = new URLSearchParams(location.search).get('q');
  if (query !== null) open(query);
}

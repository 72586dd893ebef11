/** What `mldoc serve` adds to each page as it serves it: reloading, and errors over the page. */
import { escapeUrlPart } from '../manual/link';
import { SEARCH_INDEX_VARIABLE } from '../search/index-file';
import type { TabStatus } from '../serve/tabs';

const STYLE = `
dialog {
  box-sizing: border-box; width: min(60rem, 100% - 2rem); max-width: none; max-height: 84vh;
  margin: 8vh auto auto; padding: 1rem 1.25rem; border: 0; border-top: 4px solid #ff7b72;
  border-radius: 0.5rem; background: #1c1b1f; color: #ece9e4; color-scheme: dark;
  font: 1rem/1.4 system-ui, sans-serif; text-align: left; outline: 0;
}
dialog::backdrop { background: rgb(0 0 0 / 45%); }
form { display: flex; align-items: baseline; justify-content: space-between; gap: 1rem; }
h2 { margin: 0; font-size: 1rem; }
button { padding: 0.25rem 0.6rem; border: 1px solid #777; border-radius: 0.4rem; background: none;
  color: inherit; font: inherit; font-size: 0.875rem; cursor: pointer; }
p, pre { font: 0.875rem/1.5 ui-monospace, Menlo, Consolas, monospace; }
p { margin: 1rem 0 0.25rem; color: #ffa198; overflow-wrap: anywhere; }
pre { margin: 0; overflow-x: auto; }`;

let overlay: HTMLElement | undefined;
let shown = '';

function add<Tag extends keyof HTMLElementTagNameMap>(
  parent: Node,
  tag: Tag,
  text = '',
): HTMLElementTagNameMap[Tag] {
  const child = parent.appendChild(document.createElement(tag));
  child.textContent = text;
  return child;
}

/** Errors that were closed stay closed until they change. */
function showErrors(errors: readonly string[]): void {
  if (errors.join('') === shown) return;
  shown = errors.join('');
  overlay?.remove();
  if (errors.length === 0) return;

  overlay = add(document.body, 'div');
  overlay.id = 'mldoc-errors';
  // A shadow tree keeps the page's styles out.
  const root = overlay.attachShadow({ mode: 'open' });
  add(root, 'style', STYLE);
  const dialog = add(root, 'dialog');
  dialog.setAttribute('role', 'alertdialog');
  dialog.setAttribute('aria-labelledby', 'heading');
  const bar = add(dialog, 'form');
  bar.method = 'dialog';
  const count = errors.length === 1 ? 'an error' : 'errors';
  add(bar, 'h2', `The manual has ${count}`).id = 'heading';
  add(bar, 'button', 'Close');
  for (const error of errors) {
    const [headline, ...rest] = error.trimEnd().split('\n');
    add(dialog, 'p', headline);
    if (rest.length > 0) add(dialog, 'pre', rest.join('\n')).tabIndex = 0;
  }
  dialog.showModal();
}

const NOTICE_STYLE = `position: fixed; inset: auto 0 0; z-index: 2147483647; padding: 0.6rem 1rem;
  background: #1c1b1f; color: #ece9e4; font: 0.9rem/1.4 system-ui, sans-serif; text-align: center`;
/** Leaving a page breaks the connection too, as does a quick restart. */
const PATIENCE_MS = 700;

let notice: HTMLElement | undefined;
let noticeTimer: number | undefined;

function showStopped(): void {
  notice = add(
    document.body,
    'div',
    'mldoc serve has stopped, so this page is no longer kept up to date.',
  );
  notice.setAttribute('role', 'alert');
  notice.style.cssText = NOTICE_STYLE;
}

const version = document.currentScript?.dataset.version ?? '';
const asked = new URLSearchParams({ page: location.pathname, version });
/** The search index, if it has been loaded, is at least this new. */
let knownIndex = Number(version);
let events: EventSource | undefined;

/** A browser opens only six connections to a server, so a hidden tab gives its own up. */
function listen(): void {
  events?.close();
  if (document.hidden) return;
  events = new EventSource(`/.mldoc/status?${asked.toString()}`);
  events.onerror = () => (noticeTimer ??= window.setTimeout(showStopped, PATIENCE_MS));
  events.onmessage = ({ data }: MessageEvent<string>) => {
    clearTimeout(noticeTimer);
    noticeTimer = undefined;
    notice?.remove();
    const { stale, indexVersion, movedTo, errors } = JSON.parse(data) as TabStatus;
    const hasOldIndex = indexVersion > knownIndex && SEARCH_INDEX_VARIABLE in globalThis;
    knownIndex = indexVersion;
    if (movedTo) location.replace(`/${escapeUrlPart(movedTo)}${location.search}${location.hash}`);
    // A reload keeps the address and the scroll position.
    else if (stale || hasOldIndex) location.reload();
    else showErrors(errors);
  };
}

document.addEventListener('visibilitychange', listen);
listen();

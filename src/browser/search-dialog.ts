/** The search dialog: a combobox, whose input keeps the focus while arrows move through the hits. */
import type { Hit } from '../search/matches';
import type { Searcher } from '../search/search';
import { element, help, icon, keyHints, option } from './search-elements';
import { loadSearcher } from './search-index';

/** Laying out a hit costs more than finding it, so hits are shown about a screenful at a time. */
const BATCH = 10;

const LIST_ID = 'mldoc-search-hits';

/** Keeps the query in the address, so that it can be shared, and Back returns to it. */
function recordQuery(query: string): void {
  const url = new URL(location.href);
  if (query) url.searchParams.set('q', query);
  else url.searchParams.delete('q');
  try {
    if (url.href !== location.href) history.replaceState(history.state, '', url);
  } catch {
    // Some browsers refuse this for a file, or when it comes too often. Search works without it.
  }
}

/** Its members have `#` names, which the minifier can shorten. */
export class SearchDialog {
  readonly #input = element('input', 'input', {
    type: 'text',
    role: 'combobox',
    placeholder: 'A name, a type or words',
    'aria-label': 'Search this manual',
    'aria-autocomplete': 'list',
    'aria-controls': LIST_ID,
    'aria-expanded': 'false',
    autocomplete: 'off',
    autocapitalize: 'off',
    autocorrect: 'off',
    spellcheck: 'false',
    enterkeyhint: 'go',
  });
  readonly #closer = element('button', 'close', { type: 'button' }, ['Close']);
  readonly #help = help();
  readonly #list = element('div', 'hits', {
    id: LIST_ID,
    role: 'listbox',
    'aria-label': 'Results',
    tabindex: '-1',
  });
  readonly #status = element('span', 'status', { role: 'status' });
  readonly #dialog = element('dialog', 'dialog', { 'aria-label': 'Search' }, [
    element('div', 'bar', {}, [icon(), this.#input, this.#closer]),
    this.#help,
    this.#list,
    element('div', 'foot', {}, [this.#status, keyHints()]),
  ]);

  readonly #root: string;
  #index: Searcher | 'absent' | 'loading' = 'absent';
  #options: HTMLAnchorElement[] = [];
  #hits: readonly Hit[] = [];
  #total = 0;
  #selected = 0;
  /** Enter was pressed before the index had come. */
  #followWhenLoaded = false;

  /** `root` leads from this page to the root of the site. */
  constructor(root: string) {
    this.#root = root;
    const [dialog, input, list] = [this.#dialog, this.#input, this.#list];
    input.addEventListener('input', () => this.#update());
    this.#closer.addEventListener('click', () => this.#close());
    dialog.addEventListener('keydown', (event) => this.#onKey(event));
    dialog.addEventListener('cancel', () => recordQuery(''));
    // The dialog's children cover it, so a press on the dialog itself is one on its backdrop.
    dialog.addEventListener('mousedown', ({ target }) => target === dialog && this.#close());
    list.addEventListener('scroll', () => this.#keepAhead());
    document.body.append(dialog);
  }

  open(query?: string): void {
    if (query !== undefined) this.#input.value = query;
    if (!this.#dialog.open) this.#dialog.showModal();
    this.#input.focus();
    this.#input.select();
    if (this.#index === 'absent') void this.#load();
    this.#update();
  }

  #close(): void {
    recordQuery('');
    this.#dialog.close();
  }

  async #load(): Promise<void> {
    this.#index = 'loading';
    this.#index = (await loadSearcher(this.#root)) ?? 'absent';
    if (!this.#dialog.open) return;
    const follow = this.#followWhenLoaded;
    this.#update();
    if (follow) this.#options[0]?.click();
  }

  #update(): void {
    const query = this.#input.value.trim();
    this.#followWhenLoaded = false;
    this.#options = [];
    this.#hits = [];
    this.#total = Infinity;
    this.#list.replaceChildren();
    this.#showMore();

    const isEmpty = this.#options.length === 0;
    this.#list.hidden = isEmpty;
    this.#help.hidden = !isEmpty;
    this.#input.setAttribute('aria-expanded', String(!isEmpty));
    this.#status.textContent = this.#describe(query);
    this.#select(0);
    requestAnimationFrame(() => setTimeout(() => this.#settle()));
  }

  /** What can wait until the reader sees the first hits. */
  #settle(): void {
    if (!this.#dialog.open) return;
    recordQuery(this.#input.value.trim());
    this.#keepAhead();
  }

  #keepAhead(): void {
    const list = this.#list;
    if (list.scrollTop + 2 * list.clientHeight > list.scrollHeight) this.#showMore();
  }

  #describe(query: string): string {
    if (this.#index === 'absent') return 'The search index could not be loaded.';
    if (query === '') return '';
    if (this.#index === 'loading') return 'Loading the index…';
    if (this.#total === 0) return 'No results';
    return this.#total === 1 ? '1 result' : `${this.#total.toLocaleString('en')} results`;
  }

  #showMore(): void {
    const shown = this.#options.length;
    if (typeof this.#index === 'string' || shown >= this.#total) return;
    if (shown >= this.#hits.length) {
      const found = this.#index.search(this.#input.value, shown + 10 * BATCH);
      this.#hits = found.hits;
      this.#total = found.total;
    }
    for (const hit of this.#hits.slice(shown, shown + BATCH)) {
      const at = this.#options.length;
      const link = option(hit, this.#root, `${LIST_ID}-${at}`);
      link.addEventListener('mousemove', () => this.#mark(at));
      link.addEventListener('click', (event) => {
        const staysHere = !(event.ctrlKey || event.metaKey || event.shiftKey);
        if (staysHere && link.pathname === location.pathname) this.#close();
        else this.#settle();
      });
      this.#options.push(link);
      this.#list.append(link);
    }
  }

  #mark(at: number): void {
    this.#options[this.#selected]?.setAttribute('aria-selected', 'false');
    this.#selected = at;
    const link = this.#options[at];
    link?.setAttribute('aria-selected', 'true');
    if (link) this.#input.setAttribute('aria-activedescendant', link.id);
    else this.#input.removeAttribute('aria-activedescendant');
  }

  #select(at: number): void {
    if (at >= this.#options.length) this.#showMore();
    const count = Math.max(this.#options.length, 1);
    this.#mark((at + count) % count);
    this.#options[this.#selected]?.scrollIntoView({ block: 'nearest' });
  }

  #onKey(event: KeyboardEvent): void {
    if (event.isComposing || event.target === this.#closer) return;
    if (event.key === 'ArrowDown') this.#select(this.#selected + 1);
    else if (event.key === 'ArrowUp') this.#select(this.#selected - 1);
    else if (event.key !== 'Enter') return;
    else if (this.#index === 'loading') this.#followWhenLoaded = true;
    else this.#options[this.#selected]?.click();
    event.preventDefault();
  }
}

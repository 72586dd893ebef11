/** The search dialog: a combobox, whose input keeps the focus while arrows move through the hits. */
import type { Searcher } from '../search/search';
import { element, helpRows, icon, keyHints } from './search-elements';
import type { Examples } from './search-examples';
import { HitList } from './search-hits';
import { loadSearcher } from './search-index';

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
    'aria-expanded': 'false',
    autocomplete: 'off',
    autocapitalize: 'off',
    autocorrect: 'off',
    spellcheck: 'false',
    enterkeyhint: 'go',
  });
  readonly #closer = element('button', 'close', { type: 'button' }, ['Close']);
  readonly #help = element('dl', 'help');
  readonly #status = element('span', 'status', { role: 'status' });
  readonly #dialog = element('dialog', 'dialog', { 'aria-label': 'Search' });
  readonly #list: HitList;

  readonly #root: string;
  #index: Searcher | 'absent' | 'loading' = 'absent';
  /** Finding them takes some searches, so it waits until the help is seen. */
  #examples: (() => Examples) | undefined;
  /** Enter was pressed before the index had come. */
  #followWhenLoaded = false;

  /** `root` leads from this page to the root of the site. */
  constructor(root: string) {
    this.#root = root;
    const [dialog, input] = [this.#dialog, this.#input];
    this.#list = new HitList(root, input);
    const list = this.#list.element;
    input.setAttribute('aria-controls', list.id);
    input.addEventListener('input', () => this.#update());
    this.#closer.addEventListener('click', () => this.#close());
    dialog.addEventListener('keydown', (event) => this.#onKey(event));
    dialog.addEventListener('cancel', () => recordQuery(''));
    // The dialog's children cover it, so a press on the dialog itself is one on its backdrop.
    dialog.addEventListener('mousedown', ({ target }) => target === dialog && this.#close());
    list.addEventListener('click', () => {
      // With the query in the address, even a hit in this page loads it anew, and Back comes here.
      this.#settle();
      if (location.search === '') dialog.close();
    });
    dialog.append(
      element('div', 'bar', {}, [icon(), input, this.#closer]),
      list,
      element('div', 'foot', {}, [this.#status, keyHints()]),
      this.#help,
    );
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
    const searcher = await loadSearcher(this.#root, (examples) => {
      this.#examples = examples;
      this.#fillHelp();
    });
    this.#index = searcher ?? 'absent';
    if (!this.#dialog.open) return;
    const follow = this.#followWhenLoaded;
    this.#update();
    if (follow) this.#list.link?.click();
  }

  #fillHelp(): void {
    if (this.#help.hidden || !this.#examples) return;
    const run = (query: string): void => {
      this.#input.value = query;
      this.#input.focus();
      this.#update();
    };
    this.#help.replaceChildren(...helpRows(this.#examples(), run));
    this.#examples = undefined;
  }

  #update(): void {
    const [index, typed] = [this.#index, this.#input.value];
    this.#followWhenLoaded = false;
    this.#list.show(typeof index === 'string' ? undefined : (limit) => index.search(typed, limit));
    const hasHits = this.#list.total > 0;
    this.#help.hidden = hasHits;
    this.#input.setAttribute('aria-expanded', String(hasHits));
    this.#status.textContent = this.#describe(typed.trim());
    requestAnimationFrame(() => setTimeout(() => this.#settle()));
  }

  /** What can wait until the reader sees the first hits. */
  #settle(): void {
    if (!this.#dialog.open) return;
    recordQuery(this.#input.value.trim());
    this.#list.keepAhead();
    this.#fillHelp();
  }

  #describe(query: string): string {
    const { total } = this.#list;
    if (this.#index === 'absent') return 'The search index could not be loaded.';
    if (query === '') return '';
    if (this.#index === 'loading') return 'Loading the index…';
    if (total === 0) return 'No results';
    return total === 1 ? '1 result' : `${total.toLocaleString('en')} results`;
  }

  #onKey(event: KeyboardEvent): void {
    const list = this.#list;
    if (event.isComposing || event.target instanceof HTMLButtonElement) return;
    if (event.key === 'ArrowDown') list.select(list.selected + 1);
    else if (event.key === 'ArrowUp') list.select(list.selected - 1);
    else if (event.key !== 'Enter') return;
    else if (this.#index === 'loading') this.#followWhenLoaded = true;
    else list.link?.click();
    event.preventDefault();
  }
}

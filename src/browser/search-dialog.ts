/** The search dialog: a combobox, whose input keeps the focus while arrows move through the hits. */
import type { Searcher } from '../search/search';
import { element, help, icon, keyHints, option } from './search-elements';
import { loadSearcher } from './search-index';

/** How many hits are shown at first, and added whenever the reader nears the last. */
const BATCH = 24;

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

export class SearchDialog {
  private readonly input = element('input', 'input', {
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
  private readonly closer = element('button', 'close', { type: 'button' }, ['Close']);
  private readonly help = help();
  private readonly list = element('div', 'hits', {
    id: LIST_ID,
    role: 'listbox',
    'aria-label': 'Results',
    tabindex: '-1',
  });
  private readonly status = element('span', 'status', { role: 'status' });
  private readonly dialog = element('dialog', 'dialog', { 'aria-label': 'Search' }, [
    element('div', 'bar', {}, [icon(), this.input, this.closer]),
    this.help,
    this.list,
    element('div', 'foot', {}, [this.status, keyHints()]),
  ]);

  private index: Searcher | 'absent' | 'loading' = 'absent';
  private options: HTMLAnchorElement[] = [];
  private total = 0;
  private selected = 0;
  /** Enter was pressed before the index had come. */
  private followWhenLoaded = false;

  /** `root` leads from this page to the root of the site. */
  constructor(private readonly root: string) {
    const { dialog, input, list } = this;
    input.addEventListener('input', () => this.update());
    this.closer.addEventListener('click', () => this.close());
    dialog.addEventListener('keydown', (event) => this.onKey(event));
    dialog.addEventListener('cancel', () => recordQuery(''));
    // The dialog's children cover it, so a press on the dialog itself is one on its backdrop.
    dialog.addEventListener('mousedown', ({ target }) => target === dialog && this.close());
    list.addEventListener('scroll', () => {
      if (list.scrollTop + 2 * list.clientHeight > list.scrollHeight) this.showMore();
    });
    document.body.append(dialog);
  }

  open(query?: string): void {
    if (query !== undefined) this.input.value = query;
    if (!this.dialog.open) this.dialog.showModal();
    this.input.focus();
    this.input.select();
    if (this.index === 'absent') void this.load();
    this.update();
  }

  private close(): void {
    recordQuery('');
    this.dialog.close();
  }

  private async load(): Promise<void> {
    this.index = 'loading';
    this.index = (await loadSearcher(this.root)) ?? 'absent';
    if (!this.dialog.open) return;
    const follow = this.followWhenLoaded;
    this.update();
    if (follow) this.options[0]?.click();
  }

  private update(): void {
    const query = this.input.value.trim();
    recordQuery(query);
    this.followWhenLoaded = false;
    this.options = [];
    this.total = Infinity;
    this.list.replaceChildren();
    this.showMore();

    const isEmpty = this.options.length === 0;
    this.list.hidden = isEmpty;
    this.help.hidden = !isEmpty;
    this.input.setAttribute('aria-expanded', String(!isEmpty));
    this.status.textContent = this.describe(query);
    this.select(0);
  }

  private describe(query: string): string {
    if (this.index === 'absent') return 'The search index could not be loaded.';
    if (query === '') return '';
    if (this.index === 'loading') return 'Loading the index…';
    if (this.total === 0) return 'No results';
    return this.total === 1 ? '1 result' : `${this.total.toLocaleString('en')} results`;
  }

  private showMore(): void {
    const shown = this.options.length;
    if (typeof this.index === 'string' || shown >= this.total) return;
    const { hits, total } = this.index.search(this.input.value, shown + BATCH);
    this.total = total;
    for (const hit of hits.slice(shown)) {
      const at = this.options.length;
      const link = option(hit, this.root, `${LIST_ID}-${at}`);
      link.addEventListener('mousemove', () => this.mark(at));
      link.addEventListener('click', (event) => {
        const staysHere = !(event.ctrlKey || event.metaKey || event.shiftKey);
        if (staysHere && link.pathname === location.pathname) this.close();
      });
      this.options.push(link);
      this.list.append(link);
    }
  }

  private mark(at: number): void {
    this.options[this.selected]?.setAttribute('aria-selected', 'false');
    this.selected = at;
    const link = this.options[at];
    link?.setAttribute('aria-selected', 'true');
    if (link) this.input.setAttribute('aria-activedescendant', link.id);
    else this.input.removeAttribute('aria-activedescendant');
  }

  private select(at: number): void {
    if (at >= this.options.length) this.showMore();
    const count = Math.max(this.options.length, 1);
    this.mark((at + count) % count);
    this.options[this.selected]?.scrollIntoView({ block: 'nearest' });
  }

  private onKey(event: KeyboardEvent): void {
    if (event.isComposing || event.target === this.closer) return;
    if (event.key === 'ArrowDown') this.select(this.selected + 1);
    else if (event.key === 'ArrowUp') this.select(this.selected - 1);
    else if (event.key !== 'Enter') return;
    else if (this.index === 'loading') this.followWhenLoaded = true;
    else this.options[this.selected]?.click();
    event.preventDefault();
  }
}

/** The list of hits. Laying one out costs more than finding it, so only a stretch of them is in the page. */
import type { Hit, Results } from '../search/matches';
import { element, option } from './search-elements';

/** About a screenful. */
const BATCH = 10;

/** Its members have `#` names, which the minifier can shorten. */
export class HitList {
  readonly element = element('div', 'hits', {
    id: 'mldoc-search-hits',
    role: 'listbox',
    'aria-label': 'Results',
    tabindex: '-1',
  });
  total = 0;
  selected = 0;

  readonly #root: string;
  readonly #input: HTMLElement;
  #find: ((limit: number) => Results) | undefined;
  #hits: readonly Hit[] = [];
  /** The options in the page, and the place of the first among all the hits. */
  #options: HTMLAnchorElement[] = [];
  #start = 0;

  /** `root` leads to the root of the site. `input` keeps the focus, and names the selected hit. */
  constructor(root: string, input: HTMLElement) {
    this.#root = root;
    this.#input = input;
    this.element.addEventListener('scroll', () => this.keepAhead());
  }

  get link(): HTMLAnchorElement | undefined {
    return this.#options[this.selected - this.#start];
  }

  /** `find` gives at most `limit` of the best hits. */
  show(find?: (limit: number) => Results): void {
    this.#find = find;
    ({ hits: this.#hits, total: this.total } = find?.(10 * BATCH) ?? { hits: [], total: 0 });
    this.element.hidden = this.total === 0;
    this.#restart(0);
    this.select(0);
  }

  /** The list is a ring: before the first hit comes the last. */
  select(place: number): void {
    const at = (place + this.total) % (this.total || 1);
    const end = this.#start + this.#options.length;
    if (at === end) this.#extend();
    else if (at === this.#start - 1) this.#extendBack();
    else if (at < this.#start || at > end) this.#restart(Math.max(0, at + 1 - BATCH));
    this.#mark(at);
    this.link?.scrollIntoView({ block: 'nearest' });
    if (this.#start > 0) this.keepAhead();
  }

  /** Keeps a screenful ready on each side of what is seen. */
  keepAhead(): void {
    const { scrollTop, clientHeight, scrollHeight } = this.element;
    if (scrollTop + 2 * clientHeight > scrollHeight) this.#extend();
    if (scrollTop < clientHeight) this.#extendBack();
  }

  #restart(start: number): void {
    this.#start = start;
    this.#options = [];
    this.element.replaceChildren();
    this.#extend();
  }

  #extend(): void {
    const end = this.#start + this.#options.length;
    const links = this.#make(end, Math.min(end + BATCH, this.total));
    this.#options.push(...links);
    this.element.append(...links);
  }

  #extendBack(): void {
    const links = this.#make(Math.max(0, this.#start - BATCH), this.#start);
    if (links.length === 0) return;
    const list = this.element;
    const fromEnd = list.scrollHeight - list.scrollTop;
    this.#start -= links.length;
    this.#options.unshift(...links);
    list.prepend(...links);
    list.scrollTop = list.scrollHeight - fromEnd;
  }

  #make(from: number, to: number): HTMLAnchorElement[] {
    if (to > this.#hits.length) this.#hits = this.#find?.(to + 10 * BATCH).hits ?? [];
    return this.#hits.slice(from, to).map((hit, offset) => {
      const at = from + offset;
      const link = option(hit, this.#root, `${this.element.id}-${at}`);
      link.setAttribute('aria-posinset', String(at + 1));
      link.setAttribute('aria-setsize', String(this.total));
      link.addEventListener('mousemove', () => this.#mark(at));
      return link;
    });
  }

  #mark(at: number): void {
    this.link?.setAttribute('aria-selected', 'false');
    this.selected = at;
    const { link } = this;
    link?.setAttribute('aria-selected', 'true');
    if (link) this.#input.setAttribute('aria-activedescendant', link.id);
    else this.#input.removeAttribute('aria-activedescendant');
  }
}

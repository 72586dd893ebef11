/** Tells where the page of a renamed source has gone, so that a tab can follow it. */

/** Titles, by the paths of their pages. */
type Titles = ReadonlyMap<string, string | undefined>;

export class Moves {
  private titles: Titles = new Map();
  /** An editor may take the old file away some time before the new one comes. */
  private readonly gone = new Map<string, string | undefined>();
  private readonly moved = new Map<string, string>();

  /** Takes the pages that there are after a change. */
  note(titles: Titles): void {
    const went = [...this.titles].filter(([page]) => !titles.has(page));
    const came = [...titles].filter(([page]) => !this.titles.has(page));
    this.titles = titles;
    for (const [page, title] of went) this.gone.set(page, title);
    for (const [page] of came) {
      this.gone.delete(page);
      this.moved.delete(page);
    }
    for (const [old, title] of this.gone) {
      const namesakes = came.filter(([, other]) => title !== undefined && other === title);
      const isSwap = went.length === 1 && went[0]?.[0] === old;
      const [heir, rival] = namesakes.length === 0 && isSwap ? came : namesakes;
      if (!heir || rival) continue;
      this.gone.delete(old);
      for (const [from, to] of this.moved) if (to === old) this.moved.set(from, heir[0]);
      this.moved.set(old, heir[0]);
    }
  }

  /** The page that now stands for one that has gone. */
  heirOf(page: string): string | undefined {
    const heir = this.moved.get(page);
    return heir !== undefined && this.titles.has(heir) ? heir : undefined;
  }
}

/** A value that is worked out when first wanted. Most of what a library means never is. */
export class Lazy<T> {
  private constructor(
    private known: T | undefined,
    private work?: (before: unknown) => T,
    private before?: Lazy<unknown>,
  ) {}

  static of<T>(value: T): Lazy<T> {
    return new Lazy(value);
  }

  /** Pages of a manual may define things in a circle. Those in the circle then get `meanwhile`. */
  static later<T>(work: () => T, meanwhile?: () => T): Lazy<T> {
    if (!meanwhile) return new Lazy<T>(undefined, work);
    let isRunning = false;
    return new Lazy<T>(undefined, () => {
      if (isRunning) return meanwhile();
      isRunning = true;
      return work();
    });
  }

  map<U>(change: (value: T) => U): Lazy<U> {
    return new Lazy<U>(undefined, change as (before: unknown) => U, this);
  }

  /** The value, for a caller that goes through very many and would not have them all kept. */
  get fleeting(): T {
    return this.work && !this.before ? this.work(undefined) : this.value;
  }

  /** A chain of `map`s is as long as a chain of includes, so it is followed with no recursion. */
  get value(): T {
    if (!this.work) return this.known as T;
    if (this.before?.work) {
      const chain: Lazy<unknown>[] = [];
      for (let next: Lazy<unknown> | undefined = this.before; next?.work; next = next.before)
        chain.push(next);
      for (const link of chain.reverse()) link.settle();
    }
    this.settle();
    return this.known as T;
  }

  private settle(): void {
    if (this.work) this.known = this.work(this.before?.known);
    this.work = this.before = undefined;
  }
}

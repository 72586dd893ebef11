/** What the name of a type means at one place in a signature. */

/** Gives the full name of a type or, with a dot after it, of a structure. */
export type Resolver = (name: string) => string;

interface Binding {
  readonly fullName: string;
  readonly time: number;
}

export class Scope {
  /** Types, and structures with a dot after them. */
  private readonly bindings = new Map<string, Binding>();
  private readonly clock: { now: number };

  constructor(
    readonly prefix: string,
    private readonly outer?: Scope,
  ) {
    this.clock = outer?.clock ?? { now: 0 };
  }

  declare(name: string, fullName = this.prefix + name): void {
    this.bindings.set(name, { fullName, time: this.clock.now++ });
  }

  /** Takes in the names of an included signature. */
  adopt(included: Scope): void {
    for (const [name, { fullName }] of included.bindings) this.declare(name, fullName);
  }

  /**
   * SML looks only at what came before. A manual may list its members in any order, so a name
   * that means nothing yet is sought among the later ones too, `except` the one being defined.
   */
  resolver(options: { except?: string; recursive?: boolean } = {}): Resolver {
    const now = options.recursive ? Infinity : this.clock.now;
    return (name) => {
      const head = name.slice(0, name.indexOf('.') + 1) || name;
      const bindings = this.bindingsOf(head);
      const found =
        bindings.find(({ time }) => time < now) ??
        bindings.find(({ fullName }) => fullName + name.slice(head.length) !== options.except);
      return found ? found.fullName + name.slice(head.length) : name;
    };
  }

  /** The innermost first. */
  private bindingsOf(name: string): Binding[] {
    const own = this.bindings.get(name);
    const others = this.outer?.bindingsOf(name) ?? [];
    return own ? [own, ...others] : others;
  }
}

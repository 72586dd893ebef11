/** Well-formed module programs, in which every structure has the types `t` and `u` and a value `f`. */
import type { Dice } from './support';

const SIGNATURES = `signature BASE = sig type t end
signature S = sig include BASE type u val f : t -> u end
signature P = sig include S end`;

export class ModuleProgram {
  /** Those that are exported. */
  readonly structures: string[] = [];
  private readonly functors: { name: string; isPair: boolean }[] = [];
  private count = 0;

  constructor(private readonly dice: Dice) {}

  text(count: number) {
    const declarations = Array.from({ length: count }, () => this.declaration());
    // Binding `P` again hides the one that the structures have.
    return [SIGNATURES, ...declarations, 'signature P = BASE'].join('\n');
  }

  private declaration(): string {
    const { dice, structures } = this;
    const name = `M${this.count++}`;
    if (dice.below(4) === 0) {
      const isPair = dice.below(2) === 0;
      const parameter = isPair
        ? `structure X : S structure Y : S sharing ${dice.pick(['X = Y', 'type X.t = Y.t'])}`
        : 'X : S';
      const body = this.structure([...structures, 'X', 'X', ...(isPair ? ['Y'] : [])], 2);
      this.functors.push({ name, isPair });
      return `functor ${name} (${parameter}) = ${body}`;
    }
    const hidden = dice.below(3) === 0 ? `H${name}` : undefined;
    const before = hidden && `structure ${hidden} = ${this.structure(structures, 1)}`;
    const body = this.structure(hidden ? [...structures, hidden, hidden] : structures, 2);
    structures.push(name);
    if (!hidden) return `structure ${name} = ${body}`;
    return `local ${before} in structure ${name} ${dice.pick(['', ': P', ':> P'])} = ${body} end`;
  }

  private type(seen: readonly string[]): string {
    const { dice } = this;
    const named =
      seen.length > 0 && dice.below(4) > 0
        ? `${dice.pick(seen)}.${dice.pick(['t', 'u'])}`
        : dice.pick(['int', 'real']);
    return dice.below(4) === 0 ? `${named} list` : named;
  }

  private structure(seen: readonly string[], depth: number): string {
    const { dice, functors } = this;
    const binding = (name: string, also: string[]) =>
      dice.one(
        () => `type ${name} = ${this.type(seen)}`,
        () => `type ${name} = ${dice.pick([this.type(seen), ...also])}`,
        () => `datatype ${name} = C${name} of ${this.type(seen)}`,
      );
    const value = 'fun f (_ : t) : u = raise Match';
    const fresh = () => `struct ${binding('t', [])} ${binding('u', ['t'])} ${value} end`;
    if (seen.length === 0 || depth === 0) return fresh();
    const other = dice.pick(seen);
    const inner = () => this.structure(seen, depth - 1);
    const functor = functors.length > 0 && dice.pick(functors);
    return dice.one(
      fresh,
      () => other,
      () => `struct open ${other} ${binding('u', ['t'])} ${value} end`,
      () => `struct structure In = ${inner()} type t = In.u type u = In.t list ${value} end`,
      () => `let structure In = ${inner()} in In end`,
      () =>
        `${inner()} ${dice.pick([':', ':>'])} ${dice.pick(['S', 'sig type t type u val f : t -> u end'])}`,
      () => `${other} :> S where type t = ${other}.t`,
      () =>
        functor
          ? `${functor.name} (${functor.isPair ? `structure X = ${other} structure Y = ${other}` : inner()})`
          : other,
      () => (functor && !functor.isPair ? `${functor.name} (${other})` : fresh()),
    );
  }
}

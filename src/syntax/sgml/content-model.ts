/** Compiles a content model to a deterministic automaton, by way of Glushkov's positions. */
import { PCDATA, type State } from './dtd';

export type Occurrence = '' | '?' | '*' | '+';

export type Model =
  | { readonly name: string; readonly occurrence: Occurrence }
  | {
      readonly connector: ',' | '|' | '&';
      readonly members: readonly Model[];
      readonly occurrence: Occurrence;
    };

/** An `&` group multiplies positions, and an ambiguous model can multiply states. */
const MAX_SIZE = 1024;

interface Position {
  readonly id: number;
  readonly name: string;
  readonly follow: Set<Position>;
  required?: Position;
}

interface Fragment {
  readonly first: readonly Position[];
  readonly last: readonly Position[];
  readonly optional: boolean;
  /** The position that must come first, the others before it being optional. */
  readonly required?: Position;
}

class TooLarge extends Error {}

class Positions {
  private count = 0;

  create(name: string): Position {
    if (this.count === MAX_SIZE) throw new TooLarge();
    return { id: this.count++, name, follow: new Set() };
  }

  analyse(model: Model): Fragment {
    const occurrence = 'name' in model && model.name === PCDATA ? '*' : model.occurrence;
    const inner = this.once(model);
    if (occurrence === '*' || occurrence === '+') link(inner.last, inner.first);
    const optional = inner.optional || occurrence === '*' || occurrence === '?';
    return optional ? { first: inner.first, last: inner.last, optional } : inner;
  }

  private once(model: Model): Fragment {
    if ('name' in model) {
      const position = this.create(model.name);
      return { first: [position], last: [position], optional: false, required: position };
    }
    if (model.connector === '&') return this.inAnyOrder(model.members);
    const parts = model.members.map((member) => this.analyse(member));
    return model.connector === '|' ? choice(parts) : parts.reduce(sequence);
  }

  private inAnyOrder(members: readonly Model[]): Fragment {
    if (members.length > MAX_SIZE) throw new TooLarge();
    const orders = members.map((member, index) => {
      const first = this.analyse(member);
      if (members.length === 1) return first;
      const rest = this.inAnyOrder(members.toSpliced(index, 1));
      return sequence(first, { ...rest, required: undefined });
    });
    return choice(orders);
  }
}

function link(from: readonly Position[], to: readonly Position[]): void {
  for (const position of from) for (const next of to) position.follow.add(next);
}

function choice(parts: readonly Fragment[]): Fragment {
  return {
    first: parts.flatMap((part) => part.first),
    last: parts.flatMap((part) => part.last),
    optional: parts.some((part) => part.optional),
  };
}

function sequence(left: Fragment, right: Fragment): Fragment {
  link(left.last, right.first);
  if (right.required) for (const position of left.last) position.required = right.required;
  return {
    first: left.optional ? [...left.first, ...right.first] : left.first,
    last: right.optional ? [...left.last, ...right.last] : right.last,
    optional: left.optional && right.optional,
    required: left.optional ? right.required : left.required,
  };
}

function automaton(model: Model): State[] {
  const positions = new Positions();
  const start = positions.create('');
  const whole = sequence(
    { first: [start], last: [start], optional: false },
    positions.analyse(model),
  );
  const finals = new Set(whole.last);

  // Positions with the same future share a state, so `(A|B|C)*` has just one.
  const numbers = new Map<string, number>();
  const queue: (Omit<State, 'next'> & { follow: Position[] })[] = [];
  const numberOf = (reached: readonly Position[]): number => {
    const follow = [...new Set(reached.flatMap((position) => [...position.follow]))];
    follow.sort((a, b) => a.id - b.id);
    const final = reached.some((position) => finals.has(position));
    const required = final ? undefined : reached[0]?.required?.name;
    const key = `${follow.map((position) => position.id).join()} ${final} ${required}`;
    let number = numbers.get(key);
    if (number === undefined) {
      if (queue.length === MAX_SIZE) throw new TooLarge();
      number = queue.push({ follow, final, ...(required && { required }) }) - 1;
      numbers.set(key, number);
    }
    return number;
  };

  numberOf([start]);
  const states: State[] = [];
  for (const { follow, ...state } of queue) {
    const byName = new Map<string, Position[]>();
    for (const position of follow) {
      byName.set(position.name, [...(byName.get(position.name) ?? []), position]);
    }
    const next = Array.from(byName, ([name, reached]) => [name, numberOf(reached)] as const);
    states.push({ next: Object.fromEntries(next), ...state });
  }
  return states;
}

/** The automaton of a model, unless it would be unreasonably large. */
export function compileModel(model: Model): State[] | undefined {
  try {
    return automaton(model);
  } catch (thrown) {
    if (thrown instanceof TooLarge) return undefined;
    throw thrown;
  }
}

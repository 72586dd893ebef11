/** The state of type inference in one declaration of a structure: levels, schemes and faults. */
import type { Extent, Identifier } from '../../syntax/sml/syntax';
import { Budget, TooComplex } from '../abbreviations';
import type { Cause } from '../cause';
import { defaultOf } from '../primitives';
import type { Scope } from '../scope';
import { describeTypes } from '../write-type';
import {
  GENERIC,
  mapType,
  resolved,
  type Type,
  unknownType,
  variable,
  type Variable,
} from '../types';
import { eachVariable, Unifier } from './unify';

/** The parts of the largest type that a value may have. */
const LARGEST_TYPE = 10_000;

/** The overloaded variables of one file. Any use in it may still decide them. */
export class Overloaded {
  private readonly variables: Variable[] = [];
  private settled = 0;

  add(open: Variable): void {
    this.variables.push(open);
  }

  settle(): void {
    for (const each of this.variables.slice(this.settled)) {
      const type = resolved(each);
      if (type.kind === 'variable' && !type.doubt) type.settled = true;
    }
    this.settled = this.variables.length;
  }

  /** Appendix E. */
  applyDefaults(): void {
    for (const each of this.variables.splice(0)) {
      const type = resolved(each);
      if (type.kind === 'variable' && type.overloads && !type.doubt)
        type.link = defaultOf(type.overloads);
    }
    this.settled = 0;
  }
}

export class Inference extends Unifier {
  /** How many value declarations enclose this place. */
  level = 0;
  /** The explicit type variables in scope. */
  variables = new Map<string, Variable>();
  /** Whether anything since it was cleared is expansive (the Definition, 4.7). */
  isExpansive = false;
  /** The first since it was cleared. Inference goes on, but its results are not to be trusted. */
  fault?: Cause;

  constructor(
    { start, end }: Extent,
    private readonly overloaded: Overloaded,
  ) {
    super(new Budget(200_000 + 200 * (end - start)));
  }

  fresh(): Variable {
    return variable(this.level);
  }

  /** A member of some overloading classes. */
  member(classes: number): Variable {
    const open = this.fresh();
    open.overloads = classes;
    this.overloaded.add(open);
    return open;
  }

  unknown(cause: Cause): Variable {
    return unknownType(cause, this.level);
  }

  fail(kind: Cause['kind'], at: Extent, scope: Scope, message: string): Variable {
    const cause = { kind, span: scope.span(at), message };
    if (!this.fault) scope.elaboration.options.onCause?.(cause);
    this.fault ??= cause;
    return this.unknown(this.fault);
  }

  /** Makes the type of what stands `at` some place the one that is wanted there. */
  expect(wanted: Type, found: Type, at: Extent, scope: Scope): void {
    if (this.unify(wanted, found) || this.fault) return;
    const [expected, actual] = describeTypes([wanted, found], scope);
    this.fail('ill-typed', at, scope, `expected the type \`${expected}\`, found \`${actual}\``);
  }

  /** Does `work` on the types of what stands `at` some place, unless they are beyond all reason. */
  guard(at: Extent, scope: Scope, work: () => void): void {
    const { level, variables } = this;
    try {
      work();
    } catch (thrown) {
      // A stack that overflows is the same fault, met in a chain that no budget measures.
      if (!(thrown instanceof TooComplex || thrown instanceof RangeError)) throw thrown;
      this.fail('too-complex', at, scope, 'the types here are too large to work out');
      Object.assign(this, { level, variables });
    }
  }

  /** The type of one use of a name. */
  use(name: Identifier, scope: Scope): Type {
    const found = scope.value(name);
    return 'origin' in found ? this.instantiate(found.type.value) : this.unknown(found);
  }

  instantiate(scheme: Type): Type {
    let copies: Map<Variable, Variable> | undefined;
    const copy = (old: Variable): Type => {
      this.budget.spend();
      if (old.level !== GENERIC) return old;
      let made = (copies ??= new Map<Variable, Variable>()).get(old);
      if (made) return made;
      copies.set(old, (made = old.overloads ? this.member(old.overloads) : this.fresh()));
      made.equality = old.equality;
      made.doubt = old.doubt;
      // What is built from it would only grow again.
      if (old.doubt?.kind === 'too-complex') this.fault ??= old.doubt;
      if (old.flexible) {
        const { fields, kin } = old.flexible;
        made.flexible = {
          kin,
          fields: fields.map(({ label, type }) => ({ label, type: mapType(type, copy) })),
        };
        kin.push(made);
      }
      return made;
    };
    return mapType(scheme, copy, (name) => (this.budget.spend(), name));
  }

  /**
   * The closure of 4.8, for a declaration that has just been left. What we cannot see may be a
   * constructor, so the value restriction does not hold back a variable that is in doubt.
   */
  generalise(type: Type, isExpansive: boolean): void {
    eachVariable(type, new Budget(LARGEST_TYPE), (each) => {
      if (each.level <= this.level) return;
      each.level = each.doubt || !(isExpansive || each.overloads) ? GENERIC : this.level;
    });
  }
}

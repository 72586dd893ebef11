/** What a manual has to leave out, gathered so that each cause is told once. */
import type { Report } from '../../diagnostics/diagnostic';
import type { Span } from '../../diagnostics/source';
import type { Cause } from '../../statics/cause';
import type { Obstacle } from '../../statics/write-type';
import { unknownMembers, untyped } from './messages';

const OBSTACLES = {
  undetermined: 'nothing that can be seen determines this type',
  unnameable: 'this has a type that cannot be named from outside',
  'too-complex': 'this type is too large to show',
};

export class Unknowns {
  private readonly values = new Map<Cause, string[]>();
  private readonly structures = new Map<Cause, string[]>();

  /** The value `name`, declared at `span`, has no type. */
  addValue(obstacle: Obstacle, name: string, span: Span): void {
    const cause: Cause =
      typeof obstacle === 'string'
        ? { kind: 'undetermined', span, message: OBSTACLES[obstacle] }
        : obstacle;
    if (!this.values.get(cause)?.push(name)) this.values.set(cause, [name]);
  }

  /** The structure `name` may have more members than are shown. */
  addStructure(cause: Cause, name: string): void {
    if (!this.structures.get(cause)?.push(name)) this.structures.set(cause, [name]);
  }

  report(report: Report): void {
    for (const [cause, names] of this.structures)
      if (!this.values.has(cause)) report(unknownMembers(cause, names));
    for (const [cause, names] of this.values) report(untyped(cause, names));
  }
}

/** A CM description as a plan: `local`, its imports and its files in order, `in`, its exports. */
import { addTo } from '../../../base/lists';
import { didYouMean } from '../../../diagnostics/nearest';
import { chosen } from '../../../syntax/groups/directives';
import type { CmDescription, SymbolSet } from '../../../syntax/groups/parse-cm';
import type { Export, Step } from '../../../syntax/groups/plan';
import type { Program } from '../../../syntax/sml/syntax';
import { CmMembers, type LoadedMember } from './cm-members';
import { notAMember, undefinedCmExport } from './messages';
import { inDependencyOrder, reportHidden } from './order';
import { keyOf, namesModule } from './names';
import { outlineOf } from './outline';
import type { Loading, Loader, BuildFile } from './loader';
import {
  difference,
  holder,
  type Holds,
  intersection,
  isSmlnjExtra,
  type Symbols,
  symbolsOf,
  Union,
} from './symbols';

/** Each suggestion costs a search of every name. */
const MAX_SUGGESTIONS = 20;

/** CM passes nothing but modules from one file to the next. */
function fileStep(program: Program): Step {
  const step: Step = { kind: 'file', program };
  const { binds, modules } = outlineOf(program);
  if (binds.size === modules.length) return step;
  return { kind: 'local', hidden: [step], shown: [{ kind: 'export', bindings: modules }] };
}

export class CmGroup {
  private readonly members = new Map<string, LoadedMember[]>();
  private readonly inOrder: LoadedMember[] = [];
  /** What the members so far define. */
  private readonly defined = new Union();
  private readonly files: CmMembers;
  private readonly holds: Holds;

  constructor(
    within: BuildFile,
    private readonly loader: Loader,
  ) {
    this.files = new CmMembers(within, loader);
    this.holds = holder(loader.isBasisName);
  }

  /** A library that cannot be read is taken to have what a description asks of it. */
  private readonly isDefined = (namespace: string, name: string): boolean =>
    this.defined.unknown !== undefined ||
    (namesModule(namespace) && this.holds(this.defined, { namespace, name }));

  *read({ members, exports }: CmDescription): Loading<{ steps: Step[]; exports: Symbols }> {
    for (const written of chosen(members, this.isDefined, this.loader.report)) {
      for (const member of yield* this.files.follow(written)) this.add(member);
    }
    if (!exports) return this.withEverything();
    const wanted = yield* this.evaluate(exports);
    const bindings = this.thoseDefined([...wanted.names.values()]);
    // The elaborator knows the Basis Library, and not what SML/NJ adds to it.
    const isKnown = (each: Export): boolean =>
      this.defined.names.has(keyOf(each)) || !isSmlnjExtra(each);
    return {
      steps: [this.exporting(bindings.filter(isKnown), wanted)],
      exports: { ...symbolsOf(bindings), standard: wanted.standard, unknown: wanted.unknown },
    };
  }

  /** With no export list, those of its files and its subgroups, but not of its libraries. */
  private withEverything(): { steps: Step[]; exports: Symbols } {
    const own = this.all('source');
    const subgroups = this.inOrder.filter(({ kind }) => kind === 'group').map(({ step }) => step);
    return {
      steps: [...subgroups, this.exporting([...own.names.values()], own)],
      exports: new Union([this.all('group'), own]),
    };
  }

  private exporting(bindings: readonly Export[], { unknown }: Symbols): Step {
    const gap: Step[] = unknown ? [{ kind: 'unknown', span: unknown }] : [];
    return { kind: 'local', hidden: this.hidden(), shown: [...gap, { kind: 'export', bindings }] };
  }

  private add(member: LoadedMember): void {
    this.inOrder.push(member);
    this.defined.add(member.exports);
    for (const key of member.keys) addTo(this.members, key, member);
  }

  /** What is the group's own comes last, and so wins over what it imports. */
  private hidden(): Step[] {
    const steps = this.inOrder.map(({ step }) => step);
    const imports = (['standard', 'unknown', 'group'] as const).flatMap((kind) =>
      steps.filter((step) => step.kind === kind),
    );
    const programs = new Set(steps.flatMap((step) => (step.kind === 'file' ? [step.program] : [])));
    const units = inDependencyOrder(
      [...programs].map((program) => ({ program, origin: 'cm' })),
      this.loader.isBasisName,
    );
    reportHidden(units, this.loader.report);
    return [...imports, ...units.map(({ program }) => fileStep(program))];
  }

  private all(kind: LoadedMember['kind']): Symbols {
    const members = this.inOrder.filter((member) => member.kind === kind && !member.isLocal);
    return new Union(members.map((member) => member.exports));
  }

  private thoseDefined(wanted: readonly Export[]): Export[] {
    let suggestions = MAX_SUGGESTIONS;
    return wanted.filter((module) => {
      if (this.isDefined(module.namespace, module.name)) return true;
      const names = suggestions-- > 0 ? [...this.defined.names.values()] : [];
      const others = names.flatMap((each) =>
        each.namespace === module.namespace ? each.name : [],
      );
      this.loader.report(undefinedCmExport(module, didYouMean(module.name, others)));
      return false;
    });
  }

  private *evaluate(set: SymbolSet): Loading<Symbols> {
    switch (set.kind) {
      case 'symbol': {
        const { namespace, name, span } = set;
        return symbolsOf(namespace === 'funsig' ? [] : [{ namespace, name, original: name, span }]);
      }
      case 'source':
      case 'group':
      case 'library': {
        if (!set.member) return this.all(set.kind);
        let members = this.members.get(this.files.keyOf(set.member.path));
        // A library need not be a member to be named.
        if (!members && set.kind === 'library') members = yield* this.files.follow(set.member);
        if (!members) this.loader.report(notAMember(set.member.path, set.member.path.text));
        return new Union(members?.map((member) => member.exports));
      }
      case 'union': {
        const union = new Union();
        for (const item of chosen(set.items, this.isDefined, this.loader.report)) {
          union.add(yield* this.evaluate(item));
        }
        return union;
      }
      case 'difference':
      case 'intersection': {
        const sets: Symbols[] = [];
        for (const each of set.sets) sets.push(yield* this.evaluate(each));
        const [first = symbolsOf([]), ...rest] = sets;
        return set.kind === 'difference'
          ? difference(first, new Union(rest), this.holds)
          : rest.reduce((a, b) => intersection(a, b, this.holds), first);
      }
    }
  }
}

/** Types that name nothing. */
import type { Report } from '../../diagnostics/diagnostic';
import { nearest } from '../../diagnostics/nearest';
import type { Span } from '../../diagnostics/source';
import { infer, type Locals } from '../../manual/find';
import type { LinkedModule } from '../../manual/linked-module';
import type { Manual } from '../../manual/manual';
import { insideOf } from '../../manual/target';
import type { Declaration, Module, Realisation, TypeExpression } from '../../model/module';
import { declarationsIn, signaturesOf } from '../../model/module';
import type { Env } from '../../statics/env';
import type { Elaborated } from '../../statics/program';
import { pathOf } from '../../statics/scope';
import { constructorsIn } from '../../syntax/sml/type';
import { unknownType } from '../messages';
import { COMPILERS_OWN, type Subject } from '../subject';

/** Asking more structures for every unknown type would take quadratic time. */
const MOST_OWNERS = 1000;

function realised(realisations: readonly Realisation[]): TypeExpression[] {
  return realisations.flatMap((each) => (each.kind === 'type' && !each.inferred ? each.type : []));
}

function typesOf(declaration: Declaration): TypeExpression[] {
  if ('signature' in declaration) return realised(declaration.signature.realisations);
  if (declaration.kind === 'datatype')
    return declaration.constructors.flatMap(({ type }) => type ?? []);
  return 'type' in declaration && declaration.type ? [declaration.type] : [];
}

/** The name itself, within the text of its type. */
function placeOf(name: string, { source, start, end }: Span): Span {
  const words = source.text.slice(start, end).matchAll(/[\w'.{}]*[\w']/g);
  const found = [...words].find(([word]) => word === name);
  return found
    ? { source, start: start + found.index, end: start + found.index + name.length }
    : { source, start, end };
}

/** Nothing where the type exists, or may be in a signature that the manual does not have. */
function lackOf(manual: Manual, locals: Locals, name: string): { help?: string } | undefined {
  const path = pathOf(name);
  if (infer(manual, locals, path, 'type') || COMPILERS_OWN.has(path[0] ?? '')) return undefined;
  let levels: readonly Env[] = [
    ...locals.whole,
    ...manual.library.meaning.scope.levels().map(({ env }) => env),
  ];
  let known = 0;
  for (; known < path.length - 1; known++) {
    const structure = infer(manual, locals, path.slice(0, known + 1), 'structure');
    const inside = structure && insideOf(structure)?.env;
    if (!inside) break;
    levels = [inside];
  }
  if (levels.some(({ gap }) => gap)) return undefined;
  const namespace = known < path.length - 1 ? 'structure' : 'type';
  const names = levels
    .flatMap((env) => env.keys())
    .flatMap((key) => (key.namespace === namespace ? key.name : []));
  const owners = path.length === 1 ? manual.library.names('structure').slice(0, MOST_OWNERS) : [];
  const owner = owners.filter((each) => infer(manual, locals, [...pathOf(each), name], 'type'));
  const near = nearest(path[known] ?? '', names);
  if (near !== undefined) return { help: `did you mean \`${path.with(known, near).join('.')}\`?` };
  if (owner.length === 1) return { help: `did you mean \`${owner.join()}.${name}\`?` };
  const missing = path.slice(0, known + 1).join('.');
  return namespace === 'type' ? {} : { help: `the manual has no structure \`${missing}\`` };
}

/** `program` is that of a page from SML, which may name what the library does not export. */
export function lintTypes(
  module: Module,
  linked: LinkedModule,
  { manual, isWhole }: Subject,
  program: Elaborated | undefined,
  report: Report,
): void {
  const check = (types: readonly TypeExpression[], locals: Locals): void => {
    for (const { type, references, span } of types) {
      // A `TYREF` that leads nowhere has a warning of its own.
      const plain = constructorsIn(type).filter(({ offset }) => !references?.has(offset ?? -1));
      for (const name of new Set(plain.map((each) => each.name))) {
        const isExcused = program
          ? !program.elaboration.hasUnbound('type', name)
          : !isWhole && name.includes('.');
        const lack = !isExcused && lackOf(manual, locals, name);
        if (lack) report(unknownType(placeOf(name, span), name, lack.help));
      }
    }
  };
  for (const signature of signaturesOf(module)) {
    check(realised(signature.realisations), linked.at(signature));
    for (const declaration of declarationsIn(signature))
      check(typesOf(declaration), linked.at(declaration));
  }
  if (module.kind === 'signature')
    for (const { realisations } of module.instances)
      check(realised(realisations), linked.at(module.body));
}

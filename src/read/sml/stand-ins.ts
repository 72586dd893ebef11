/** The structures that implement each signature, whose comments stand in where it has none. */
import { addTo } from '../../base/lists';
import type { Source } from '../../diagnostics/source';
import type { Elaborated } from '../../statics/program';
import {
  ascriptionOf,
  type Dec,
  innermost,
  isModule,
  leavesOf,
  type ModuleDec,
  type SigBody,
  type SigExp,
  type Spec,
  type StrExp,
  type Struct,
} from '../../syntax/sml/syntax';
import { specsOf, valuesIn } from './bodies';
import { nameOf } from './comments/gaps';
import type { Remark } from './comments/remarks';
import type { SmlFile } from './file';
import { type MemberNote, NoteReader } from './notes';
import type { Vocabulary } from './vocabulary';

export interface Implementation {
  readonly source: Source;
  readonly struct: Struct;
}

export function implementationsIn({
  files,
  elaboration,
}: Elaborated): Map<SigBody, Implementation[]> {
  const found = new Map<SigBody, Implementation[]>();
  const add = (source: Source, at: ModuleDec | Spec, signature: SigExp, body: StrExp): void => {
    const named =
      signature.kind === 'named' &&
      elaboration.scopes.get(at)?.get('signature', signature.name.text)?.origin.node;
    const written = named && 'signature' in named ? named.signature : signature;
    const struct = innermost(body);
    if (written.kind !== 'body' || struct.kind !== 'struct') return;
    addTo(found, written, { source, struct });
    const inner = new Map(
      leavesOf(struct.declarations).flatMap((dec) =>
        dec.kind === 'structure' ? [[dec.name.text, dec]] : [],
      ),
    );
    for (const spec of written.specs) {
      const dec = spec.kind === 'structure' && inner.get(spec.name.text);
      if (dec) add(source, spec, spec.signature, dec.body);
    }
  };
  const visit = (source: Source, declarations: readonly Dec[]): void => {
    for (const dec of leavesOf(declarations)) {
      if (!isModule(dec) || dec.kind === 'signature') continue;
      const signature = ascriptionOf(dec.body)?.signature;
      const body = innermost(dec.body);
      if (signature) add(source, dec, signature, body);
      else if (body.kind === 'struct') visit(source, body.declarations);
    }
  };
  for (const { source, declarations } of files.keys()) visit(source, declarations);
  return found;
}

function keyOf(spec: Spec): string {
  const isType = spec.kind === 'datatype' || spec.kind === 'replication';
  return `${isType ? 'type' : spec.kind} ${nameOf(spec)}`;
}

const ON_THE_CODE = /\b(?:hack|invariant|TODO|FIXME|we|this stuff|the above)\b/i;
const CODE = /[;{]$|=>|^\/\//;

/** Whether a comment in a structure reads as a description, and not as a note on how it is done. */
function describes({ lines, marked, source, end }: Remark): boolean {
  if (marked) return true;
  const standsApart = /^[ \t]*\n[ \t]*\n/.test(source.text.slice(end, end + 200));
  return !standsApart && !lines.some((line) => ON_THE_CODE.test(line) || CODE.test(line));
}

/** What is said of a type that the signature leaves abstract is about its representation. */
function isAbstract(spec: Spec): boolean {
  return spec.kind === 'type' && !spec.type;
}

/** What a structure says of the specifications of its `signature`, whose names are in `scope`. */
export function notesOfImplementation(
  struct: Struct,
  file: SmlFile,
  signature: SigBody,
  scope: Vocabulary,
): Map<Spec, MemberNote> {
  const { source, inCode, habitInCode: habit } = file;
  const { start, end } = struct;
  const said = new Map<Spec, MemberNote>();
  const remarks = inCode.only(describes, struct);
  if (remarks.between(start, end).length === 0) return said;
  const specified = new Map(signature.specs.map((spec) => [keyOf(spec), spec]));
  const specs = specsOf(
    struct,
    (dec, binding) => valuesIn(source, binding, source.text.startsWith('fun', dec.start)),
    remarks,
    (name) => {
      const spec = specified.get(`value ${name}`);
      return spec?.kind === 'value' ? spec.type?.type : undefined;
    },
  ).map(({ spec }) => spec);
  const { bySpec } = new NoteReader({ source, remarks, habit, scope }).read({ specs, start, end });
  for (const [own, note] of bySpec) {
    const spec = specified.get(keyOf(own));
    if (spec && !isAbstract(spec) && note.description.length > 0) said.set(spec, note);
  }
  return said;
}

/** The structures that implement each signature, whose comments stand in where it has none. */
import type { Source } from '../../diagnostics/source';
import type { Elaborated } from '../../statics/program';
import { tokenize } from '../../syntax/sml/lexer';
import {
  ascriptionOf,
  type Dec,
  type Identifier,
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
import { specsOf } from './bodies';
import { nameOf } from './comments/gaps';
import type { Remarks } from './comments/remarks';
import type { SmlFile } from './file';
import { type Note, notesOf } from './notes';
import { isInfixName } from './prose/heads';
import type { Scope } from './scope';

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
    if (!found.get(written)?.push({ source, struct })) found.set(written, [{ source, struct }]);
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

/** Enough for the head of a binding. */
const REACH = 120;

/** The name that the binding at `start` defines, for a body that a signature spared from elaboration. */
function boundAt(source: Source, start: number): Identifier | undefined {
  const tokens = tokenize(source.text.slice(start, start + REACH)).filter(
    ({ kind, text }) =>
      kind !== 'comment' && kind !== 'type-variable' && !/^(?:val|fun|and|rec|op)$/.test(text),
  );
  const [first, second] = tokens;
  const name = second?.kind === 'identifier' && isInfixName(second.text) ? second : first;
  return name?.kind === 'identifier'
    ? { text: name.text, start: start + name.start, end: start + name.end }
    : undefined;
}

function keyOf(spec: Spec): string {
  const isType = spec.kind === 'datatype' || spec.kind === 'replication';
  return `${isType ? 'type' : spec.kind} ${nameOf(spec)}`;
}

/** What a structure says of the specifications of its `signature`, whose names are in `scope`. */
export function notesOfImplementation(
  struct: Struct,
  file: SmlFile,
  signature: SigBody,
  scope: Scope,
): Map<Spec, Note> {
  const { source, inCode, habit } = file;
  const { start, end } = struct;
  const specified = new Map(signature.specs.map((spec) => [keyOf(spec), spec]));
  const said = new Map<Spec, Note>();
  const specs = specsOf(
    struct,
    (_, binding) => [boundAt(source, binding.start) ?? []].flat(),
    inCode,
    (name) => {
      const spec = specified.get(`value ${name}`);
      return spec?.kind === 'value' ? spec.type?.type : undefined;
    },
  ).map(({ spec }) => spec);
  const read = (remarks: Remarks, kinds: (spec: Spec) => boolean): void => {
    if (remarks.between(start, end).length === 0) return;
    const setting = {
      source,
      remarks,
      habit: { ...habit, side: 'before', forced: false },
    } as const;
    const body = { kind: 'body', specs, wheres: [], start, end } as const;
    for (const [own, note] of notesOf(body, setting, scope, () => ({ opening: [], closing: [] }))
      .bySpec) {
      const spec = specified.get(keyOf(own));
      if (spec && kinds(spec) && note.description.length > 0) said.set(spec, note);
    }
  };
  // A plain comment on a type is about its representation, which the signature may hide.
  read(inCode, ({ kind }) => kind === 'value' || kind === 'exception');
  read(
    inCode.only(({ marked }) => marked),
    () => true,
  );
  return said;
}

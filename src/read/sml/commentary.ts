/** The comments of a library, by what they are about. Each body's are read when first wanted. */
import type { Source, Span } from '../../diagnostics/source';
import type { Block } from '../../model/text';
import { Env } from '../../statics/env';
import type { Elaborated } from '../../statics/program';
import type { Origin } from '../../statics/types';
import { writeTypes } from '../../statics/write-type';
import {
  type ModuleDec,
  outerSignatures,
  type Program,
  type SigBody,
  type Spec,
  type Struct,
} from '../../syntax/sml/syntax';
import type { Type } from '../../syntax/sml/type';
import { bindsIn, type Body, indexBodies, namesIn, specsOf } from './bodies';
import { withoutAsides } from './comments/banner';
import { type Entries, readEntries } from './comments/sigdoc';
import { Describer } from './describe';
import { type Convention, implementsOnly, readFile, type SmlFile } from './file';
import { type Implementation, implementationsIn, notesOfImplementation } from './stand-ins';
import { type MemberNote, NoteReader, type Notes, type Surrounding } from './notes';
import { Shared, type Trail } from './trail';
import { Vocabulary } from './vocabulary';

interface BodyNotes extends Notes {
  /** By the offset of a name that the body binds. */
  readonly byName: ReadonlyMap<number, MemberNote>;
}

type Said = ReadonlyMap<object, MemberNote>;

/** A file, and what has been worked out of it so far. */
interface Read {
  readonly program: Program;
  file?: SmlFile;
  bodies?: Map<object, Body>;
}

const NOTHING: Surrounding = { opening: [], closing: [] };

function roughType(env: Env, name: string): Type | undefined {
  const type = env.get('value', name)?.type.value;
  const written = type && writeTypes([type], ({ name }) => name.path.at(-1));
  return Array.isArray(written) ? written[0] : undefined;
}

export class Commentary {
  /** What text about the library as a whole can refer to. */
  readonly scope: Vocabulary;
  private readonly files = new Map<Source, Read>();
  private implementations?: Map<SigBody, Implementation[]>;
  private readonly notes: Shared<Body, BodyNotes>;
  private readonly said: Shared<Implementation, Said | undefined>;
  private readonly entries: Shared<ModuleDec, Entries>;

  constructor(
    private readonly library: Elaborated,
    shown: Env,
    private readonly convention: Convention | undefined,
    private readonly trail: Trail,
  ) {
    this.scope = new Vocabulary(shown, trail);
    this.notes = new Shared(trail);
    this.said = new Shared(trail);
    this.entries = new Shared(trail);
    for (const program of library.files.keys()) this.files.set(program.source, { program });
  }

  /** The Basis Library has none. */
  file(source: Source): SmlFile | undefined {
    const known = this.files.get(source);
    this.trail.drawOn(source);
    return known && (known.file ??= readFile(known.program, this.convention));
  }

  private bodyOf(source: Source, node: object): Body | undefined {
    const known = this.files.get(source);
    return known && (known.bodies ??= indexBodies(known.program)).get(node);
  }

  /** What is said of a member where it is declared. */
  at({ site: { source }, node, name }: Origin): MemberNote | undefined {
    return this.notesOn(source, node)?.byName.get(name.start);
  }

  /** What one structure says of a member of its signature, which it defines at `place`. */
  atDefinition({ site, node }: Origin, place: Span): MemberNote | undefined {
    const body = this.bodyOf(site.source, node);
    const own =
      body?.node.kind === 'body'
        ? this.implementationsOf(body.node).find(
            ({ source, struct }) =>
              source === place.source && struct.start <= place.start && place.start < struct.end,
          )
        : undefined;
    return body && own && this.saidIn(own, body)?.get(node);
  }

  of(source: Source, spec: Spec): MemberNote | undefined {
    return this.notesOn(source, spec)?.bySpec.get(spec);
  }

  around(source: Source, body: SigBody | Struct): Surrounding {
    return this.notesOn(source, body) ?? NOTHING;
  }

  /** The comments above and below a module of the top level, whose members are in `env`. */
  about(source: Source, dec: ModuleDec, env: Env): { above: Describer; below: Block[] } {
    const file = this.file(source);
    const { above = [], below = [] } = file?.modules.get(dec) ?? {};
    const scope = this.scope.within(env);
    const discussion = new Describer(scope);
    for (const aside of file ? this.entriesOf(file, dec).asides : []) discussion.addAside(aside);
    return {
      above: new Describer(scope).addRemarks(
        implementsOnly(dec) ? above.flatMap(withoutAsides) : above,
      ),
      below: discussion.addRemarks(below).blocks,
    };
  }

  private envOf(node: SigBody | Struct): Env {
    return this.library.elaboration.scopes.get(node)?.env ?? Env.EMPTY;
  }

  private entriesOf(file: SmlFile, dec: ModuleDec): Entries {
    return this.entries.get(dec, () => {
      const signatures = outerSignatures(dec);
      const own = signatures.at(-1);
      const named =
        own?.kind === 'named' &&
        this.library.elaboration.scopes.get(dec)?.get('signature', own.name.text);
      const env = named
        ? named.meaning.value.env
        : own?.kind === 'body'
          ? this.envOf(own)
          : Env.EMPTY;
      const remarks = file.modules.get(dec)?.entries ?? [];
      return readEntries(remarks, signatures.reverse(), this.scope.within(env));
    });
  }

  private scopeIn(body: Body | undefined): Vocabulary {
    return body ? this.scopeIn(body.outer).within(this.envOf(body.node)) : this.scope;
  }

  private notesOn(source: Source, node: object): BodyNotes | undefined {
    const file = this.file(source);
    const body = this.bodyOf(source, node);
    return file && body && this.notes.get(body, () => this.read(file, body));
  }

  private read(file: SmlFile, body: Body): BodyNotes {
    const { node, module } = body;
    const { source, program } = file;
    const env = module ? this.envOf(node) : (this.library.files.get(program) ?? Env.EMPTY);
    const remarks = node.kind === 'body' ? file.remarks : module ? file.inCode : file.loose;
    const standing =
      node.kind === 'body'
        ? node.specs.map((spec) => ({ spec, names: namesIn(spec) }))
        : specsOf(node, bindsIn(env), remarks, (name) => roughType(env, name));
    const notes = new NoteReader({
      source,
      remarks,
      habit: node.kind === 'body' ? file.habit : file.habitInCode,
      scope: this.scopeIn(body),
      isInner: body.outer !== undefined,
      entries: module && this.entriesOf(file, module).byTarget,
      inner: (inner) => this.around(source, inner),
    }).read({ specs: standing.map(({ spec }) => spec), start: node.start, end: node.end });
    const bySpec = node.kind === 'body' ? this.completed(body, node, notes.bySpec) : notes.bySpec;
    const byName = new Map<number, MemberNote>();
    for (const { spec, names } of standing) {
      const note = bySpec.get(spec);
      if (note) for (const start of names) byName.set(start, note);
    }
    return { ...notes, bySpec, byName };
  }

  private implementationsOf(signature: SigBody): readonly Implementation[] {
    return (this.implementations ??= implementationsIn(this.library)).get(signature) ?? [];
  }

  private saidIn(implementation: Implementation, body: Body): Said | undefined {
    return this.said.get(implementation, () => {
      const file = this.file(implementation.source);
      if (!file || body.node.kind !== 'body') return undefined;
      return notesOfImplementation(implementation.struct, file, body.node, this.scopeIn(body));
    });
  }

  /** Where a signature says nothing of a member, the one structure that implements it may. */
  private completed(body: Body, signature: SigBody, notes: Notes['bySpec']): Notes['bySpec'] {
    const isSilent = (note: MemberNote): boolean => note.description.length === 0;
    if (![...notes.values()].some(isSilent)) return notes;
    const [sole, rival] = this.implementationsOf(signature);
    const said = sole && !rival ? this.saidIn(sole, body) : undefined;
    if (!said) return notes;
    return new Map(
      [...notes].map(([spec, note]) => {
        const { description, raisedBy } = (isSilent(note) && said.get(spec)) || note;
        return [spec, description === note.description ? note : { ...note, description, raisedBy }];
      }),
    );
  }
}

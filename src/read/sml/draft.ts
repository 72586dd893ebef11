/** What `mkdoc` makes of one file: a single document, with its signature wrapped as asked. */
import type { Report } from '../../diagnostics/diagnostic';
import type { Source } from '../../diagnostics/source';
import type { Document, Interface, Part } from '../../model/document';
import { type Module, type Signature, TOP_LEVEL } from '../../model/module';
import { type Name, plainName } from '../../model/name';
import { parseProgram } from '../../syntax/sml/parse-program';
import { documentsOf } from './documents';
import type { Convention } from './file';
import { headingOf } from './interfaces';
import { noModules } from './messages';

/** A module, named on the command line, that matches the signature. */
export interface Match {
  readonly name: string;
  readonly opaque: boolean;
  /** A functor's. */
  readonly parameter?: { readonly name: string; readonly signature: string };
}

export interface Wrapping {
  /** The page is about this, rather than about the signature. */
  readonly wrapper?: Match;
  readonly instances: readonly Match[];
}

function wrap(
  part: Interface,
  signature: Signature,
  { wrapper, instances }: Wrapping,
): Interface[] {
  const named = (text: string): Name => plainName(text, part.span);
  const given = new Set([wrapper, ...instances].map((each) => each?.name));
  const all = [
    ...signature.instances.filter(({ name }) => !given.has(name.text)),
    ...instances.map(({ name, opaque }) => ({
      name: named(name),
      opaque,
      realisations: [],
      description: [],
    })),
  ];
  if (!wrapper) return [{ ...part, module: { ...signature, instances: all } }];

  const { parameter, opaque } = wrapper;
  const head = { name: named(wrapper.name), opaque, signature: signature.body };
  const module: Module = parameter
    ? {
        kind: 'functor',
        ...head,
        parameter: {
          name: named(parameter.name),
          signature: { kind: 'named', name: named(parameter.signature), realisations: [] },
        },
      }
    : { kind: 'structure', ...head };
  const said =
    signature.instances.find(({ name }) => name.text === wrapper.name)?.description ?? [];
  const introduction = [...part.introduction, ...said.flatMap(({ body }) => body)];
  // Only a `SIGNATURE` lists instances, so here each has an interface of its own.
  const others = all.map(({ name, opaque, realisations, description }): Interface => {
    const module = {
      kind: 'structure',
      name,
      opaque,
      signature: { kind: 'named', name: signature.name, realisations },
    } as const;
    return {
      ...part,
      ...headingOf(module),
      module,
      introduction: description.flatMap(({ body }) => body),
      discussion: [],
    };
  });
  return [{ ...part, ...headingOf(module), module, introduction }, ...others];
}

/** Of several signatures, it wraps the last, since the others are there for its sake. */
export function draft(
  source: Source,
  convention: Convention | undefined,
  wrapping: Wrapping,
  report: Report,
): Document | undefined {
  const steps = [{ kind: 'file', program: parseProgram(source, report) } as const];
  // A manual has one top level, so the draft of one file has none.
  const documents = documentsOf(
    { file: source.name, steps },
    { convention },
    report,
  ).documents.filter(({ path }) => path !== TOP_LEVEL);
  const parts = documents.flatMap((document) => document.parts);
  const at = parts.findLastIndex(
    (part) => part.kind === 'interface' && part.module.kind === 'signature',
  );
  const part = parts[at];
  const wrapped =
    part?.kind === 'interface' && part.module.kind === 'signature'
      ? wrap(part, part.module, wrapping)
      : undefined;
  const [first] = documents;
  if (!first || (!wrapped && (wrapping.wrapper || wrapping.instances.length > 0))) {
    report(noModules(source.name, 'signature'));
    return undefined;
  }
  const all: Part[] = wrapped ? parts.toSpliced(at, 1, ...wrapped) : parts;
  return { ...first, title: wrapped?.[0]?.title ?? first.title, parts: all };
}

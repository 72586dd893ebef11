/** The SML files behind a library's pages. */
import path from 'node:path';
import type { Source } from '../../diagnostics/source';
import { type Document, interfacesOf } from '../../model/document';
import { declarationsIn, listed, signaturesOf } from '../../model/module';
import type { Group, Step } from '../../syntax/groups/plan';
import { commonFolder } from './home';

function sourcesOf(document: Document): Source[] {
  return interfacesOf(document)
    .flatMap(({ module }) => signaturesOf(module).map(listed).flatMap(declarationsIn))
    .flatMap(
      (each) => (each.definedAt ?? ('name' in each ? each.name.span : undefined))?.source ?? [],
    );
}

/** Each file that a page leads to is brought by one page: its own, where it has one. */
export function withCode(
  documents: readonly Document[],
  foreign?: ReadonlySet<Source>,
): Document[] {
  const keepers = new Map<Source, Document>();
  for (const cited of [({ source }: Document) => [source], sourcesOf])
    for (const document of documents)
      for (const source of cited(document))
        if (source.text !== '' && !foreign?.has(source) && !keepers.has(source))
          keepers.set(source, document);
  const top = commonFolder([...keepers.keys()].map(({ name }) => path.dirname(name)));
  const paths = new Map<Source, string>();
  const owned = new Map<Document, Source[]>();
  const taken = new Set<string>();
  for (const [source, keeper] of keepers) {
    const name = path.relative(top, source.name).replaceAll(path.sep, '/');
    paths.set(source, name);
    // Two build files may each have read it.
    if (taken.has(name)) continue;
    taken.add(name);
    if (!owned.get(keeper)?.push(source)) owned.set(keeper, [source]);
  }
  return documents.map((each) => ({ ...each, code: { paths, own: owned.get(each) ?? [] } }));
}

export function buildFilesOf(plan: Group): Map<Source, string> {
  const files = new Map<Source, string>();
  const groups = new Set([plan]);
  for (const { file, steps } of groups) {
    const visit = (step: Step): void => {
      if (step.kind === 'file' && !files.has(step.program.source))
        files.set(step.program.source, file);
      else if (step.kind === 'group') groups.add(step.group);
      else if (step.kind === 'local') [...step.hidden, ...step.shown].forEach(visit);
      else if (step.kind === 'basis') step.bindings.flatMap(({ steps }) => steps).forEach(visit);
    };
    steps.forEach(visit);
  }
  return files;
}

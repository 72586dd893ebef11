import type { Report } from '../../diagnostics/diagnostic';
import type { Source } from '../../diagnostics/source';
import { Catalog } from './catalog';
import { DeclarationReader } from './declarations';
import { Declarations, type Dtd } from './dtd';
import { Entities } from './entities';
import type { Host } from './host';
import { Input } from './input';
import { Problems } from './problems';

/** Reads the DTD of the document type `root` into data that survives being written as JSON. */
export function compileDtd(root: string, source: Source, host: Host, report: Report): Dtd {
  const declarations = new Declarations();
  const problems = new Problems(report);
  const entities = new Entities(declarations, problems, host, new Catalog());
  const extensions: string[] = [];
  const reader = new DeclarationReader(entities, { defer: (name) => extensions.push(name) });
  problems.attempt(() => reader.read(Input.ofFile(source)));

  const models = new Map<string, number>();
  const elements = declarations.allElements().map(({ states, ...type }) => {
    const key = JSON.stringify(states);
    const model = models.get(key) ?? models.size;
    models.set(key, model);
    const synonyms = declarations.entity(`%synonyms.${type.name}`)?.text.split(' ');
    return { ...type, ...(synonyms && { synonyms }), model };
  });
  return {
    root,
    elements,
    models: JSON.parse(`[${[...models.keys()].join()}]`) as Dtd['models'],
    attributes: [...declarations.attributeLists],
    entities: [...declarations.entities.values()]
      .filter((entity) => !entity.name.startsWith('%'))
      .map(({ name, kind, text }) => ({ name, kind, text })),
    extensions,
  };
}

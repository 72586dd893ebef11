/** What indexes and search show of a module and its members. */
import type { Interface } from '../model/document';
import type {
  Datatype,
  Declaration,
  Description,
  Module,
  SignatureBody,
  SignatureExpression,
} from '../model/module';
import { specificationsOf, TOP_LEVEL } from '../model/module';
import { gather } from '../model/gather';
import { type Marks, marksOf } from '../model/marks';
import type { Name } from '../model/name';
import { plainText, proseText, summarise } from '../model/plain-text';
import { tokenize } from '../syntax/sml/lexer';
import { printType } from '../syntax/sml/print-type';
import { applied, type Type } from '../syntax/sml/type';
import { anchorContext, descriptionAnchor, moduleAnchor, type ModuleKind } from './anchors';
import type { UnitEntry } from './unit';

type Words = Pick<UnitEntry, 'summary' | 'text' | keyof Marks>;

/** Where a body's members belong. */
interface Belonging {
  readonly context: string;
  readonly owners: readonly string[];
  readonly signature?: string;
  readonly within?: string;
}

/** A summary that goes on from its prototype. */
const READS_ON = /^\p{Ll}/u;

/** Members that share a description often have a passage each, which their prototype tells. */
export function wordsOf(
  description: Description,
  isShared = false,
): (name: Pick<Name, 'text'>) => Words {
  const own = new Map<string, { use: string; at: number }>();
  const bodies = description.map(({ body }) => summarise(body));
  // A lone passage that opens with a sentence of its own has no need of its prototypes.
  const [only, second] = bodies;
  if (second || READS_ON.test(only?.summary ?? ''))
    description.forEach(({ prototypes }, at) => {
      for (const { code } of prototypes) {
        const use = plainText(code);
        // The name comes first or, being infix, later; a first place beats any later one.
        tokenize(use).forEach(({ text }, place) => {
          const rival = own.get(text)?.use;
          if (rival === undefined || (place === 0 && !rival.startsWith(text)))
            own.set(text, { use, at });
        });
      }
    });
  const told = new Set<number>();
  return (name) => {
    const { use = '', at = 0 } = own.get(name.text) ?? {};
    const { summary = '', text = '' } = bodies[at] ?? {};
    const unclaimed =
      second && told.size === 0 ? proseText(description.slice(1).flatMap(({ body }) => body)) : '';
    // A long text is not repeated for every member that shares it.
    const repeated = told.has(at) && text.length > 2000;
    told.add(at);
    const { deprecated, since } = marksOf(description, name.text, isShared);
    return {
      deprecated,
      since,
      summary: (use && READS_ON.test(summary) ? `${use} ${summary}` : summary) || undefined,
      text: `${repeated ? '' : text} ${unclaimed}`.trim() || undefined,
    };
  };
}

function constructorType(argument: Type | undefined, result: Type): string {
  return printType(argument ? { kind: 'function', from: argument, to: result } : result);
}

function signatureName(signature: SignatureExpression): string | undefined {
  return signature.name?.text;
}

function typeOf(
  declaration: Exclude<Declaration, { kind: 'include' | 'sharing' | 'fixity' }>,
): string | undefined {
  const name = declaration.name.text;
  switch (declaration.kind) {
    case 'value':
      return declaration.type && printType(declaration.type.type);
    case 'exception':
      return constructorType(declaration.type?.type, applied('exn', []));
    case 'type': {
      const keyword = declaration.keyword === 'eqtype' ? 'eqtype' : 'type';
      const meaning = declaration.type ? ` = ${printType(declaration.type.type)}` : '';
      return `${keyword} ${printType(applied(name, declaration.parameters))}${meaning}`;
    }
    case 'datatype':
      return `datatype ${printType(applied(name, declaration.parameters))}`;
    case 'replication':
      return `datatype ${name} = datatype ${declaration.original.text}`;
    case 'structure':
      return signatureName(declaration.signature);
  }
}

function memberEntry(
  home: Belonging,
  kind: 'value' | 'type' | 'constructor' | 'exception' | 'structure',
  name: Name,
  type: string | undefined,
  words: Words,
): UnitEntry {
  const { context, owners, signature, within } = home;
  const { deprecated, since, summary, text } = words;
  const anchor = descriptionAnchor(context, kind, name.spelling);
  return {
    kind,
    name: name.text,
    owners,
    signature,
    within,
    anchor,
    type,
    deprecated,
    since,
    summary,
    text,
  };
}

function constructorEntries(datatype: Datatype, home: Belonging): UnitEntry[] {
  const result = applied(datatype.name.text, datatype.parameters);
  return datatype.constructors.map(({ name, type, description }) =>
    memberEntry(
      home,
      'constructor',
      name,
      constructorType(type?.type, result),
      wordsOf(description)(name),
    ),
  );
}

function bodyEntries(body: SignatureBody, home: Belonging): UnitEntry[] {
  return gather(specificationsOf(body), ({ declarations, description }) => {
    const words = wordsOf(description, declarations.length > 1);
    return gather(declarations, (declaration) => {
      if (
        declaration.kind === 'include' ||
        declaration.kind === 'sharing' ||
        declaration.kind === 'fixity'
      )
        return [];
      const { kind, name } = declaration;
      const listedAs = kind === 'datatype' || kind === 'replication' ? 'type' : kind;
      const entry = memberEntry(home, listedAs, name, typeOf(declaration), words(name));
      if (kind === 'datatype') return [entry, ...constructorEntries(declaration, home)];
      if (kind !== 'structure') return [entry];
      const inner: Belonging = {
        context: `${home.context}.${name.spelling}`,
        owners:
          home.owners.length > 0
            ? home.owners.map((owner) => `${owner}.${name.text}`)
            : [name.text],
        signature: home.signature,
        within: `${home.within ?? ''}.${name.text}`,
      };
      return [entry, ...signatureEntries(declaration.signature, inner, {})];
    });
  });
}

function moduleEntry(
  kind: ModuleKind,
  name: Name,
  type: string | undefined,
  words: Words,
): UnitEntry {
  return {
    kind,
    name: name.text,
    owners: [],
    anchor: moduleAnchor(kind, name.spelling),
    type,
    ...words,
  };
}

function signatureEntries(
  signature: SignatureExpression,
  home: Belonging,
  words: Words,
): UnitEntry[] {
  if (signature.kind === 'named') return [];
  const { name } = signature;
  if (!name) return bodyEntries(signature, home);
  const owned = {
    context: home.context,
    owners: [...home.owners, name.text],
    signature: name.text,
  };
  return [moduleEntry('signature', name, undefined, words), ...bodyEntries(signature, owned)];
}

function homeOf({ kind, name }: Module): Belonging {
  return {
    context: anchorContext(kind, name.spelling),
    owners: name.text === TOP_LEVEL ? [] : [name.text],
  };
}

export function interfaceEntries({ module, introduction, discussion }: Interface): UnitEntry[] {
  const { summary, text } = summarise([...introduction, ...discussion]);
  // What only leads in to a list, far down the page, does not say what the module is.
  const isLeadIn = introduction.length === 0 && summary.endsWith(':');
  const brief = { summary: (!isLeadIn && summary) || undefined };
  const { name } = module;
  const marks = marksOf([{ prototypes: [], body: [...introduction, ...discussion] }], name.text);
  const words = { ...brief, ...marks, text: text || undefined };
  if (module.kind === 'signature') {
    // Programs name the structure, so it comes first where there is just one.
    const [sole, second] = module.instances;
    const owners = sole && !second ? [sole.name.text, name.text] : [name.text];
    return [
      moduleEntry('signature', name, undefined, words),
      ...module.instances.map((instance) => {
        const own = wordsOf(instance.description)(instance.name);
        return moduleEntry(
          'structure',
          instance.name,
          name.text,
          own.summary ? own : { ...own, ...brief },
        );
      }),
      ...bodyEntries(module.body, { ...homeOf(module), owners, signature: name.text }),
    ];
  }
  const entry = {
    ...moduleEntry(module.kind, name, signatureName(module.signature), words),
    isWhole: module.signature.writtenOut && true,
  };
  const own = [entry, ...signatureEntries(module.signature, homeOf(module), brief)];
  if (module.kind === 'structure') return own;
  const argument = { context: anchorContext('argument', name.spelling), owners: [name.text] };
  return [...own, ...signatureEntries(module.parameter.signature, argument, {})];
}

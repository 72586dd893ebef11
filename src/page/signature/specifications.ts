/** The specifications of a signature, laid out alike for a page and for an SML file. */
import { isMark, marksOf } from '../../model/marks';
import type {
  Constructor,
  Datatype,
  Declaration,
  Description,
  Fixity,
  NamedSignature,
  SignatureBody,
  SignatureExpression,
  Specification,
  Substructure,
  TypeExpression,
} from '../../model/module';
import type { Reference } from '../../model/text';
import type { Lines, Word } from './lines';
import { fitsOnLine, widthOf, writeParameters, writeType } from './types';

export interface Layout {
  /**
   * A `page` shows all that the author wrote, and an `entry` one specification out of its context,
   * with no inner bodies. A `file` must compile.
   */
  readonly purpose: 'page' | 'entry' | 'file';
  /** The fixity of a value's or a constructor's name, to show beside it. */
  readonly fixityOf?: (name: string) => Pick<Fixity, 'keyword' | 'precedence'> | undefined;
  /** Writes a description as a comment on lines of its own. */
  readonly remark?: (
    out: Lines,
    description: Description,
    indent: number,
    of?: Specification,
  ) => void;
}

/** Beyond this, one long name would push the types of all its neighbours off the page. */
const MOST_PADDING = 16;

export function signatureWord({ name, reference }: NamedSignature): Word {
  return { text: name.text, use: { kind: 'signature', reference } };
}

/** The `where` clauses, one a line. `signature` has the names on their left. */
export function writeRealisations(
  out: Lines,
  signature: SignatureExpression,
  indent: number,
  realisations = signature.realisations,
): void {
  for (const realisation of realisations) {
    const { kind, name } = realisation;
    out.start(indent).keyword('where').put(' ');
    if (kind === 'type') writeParameters(out.keyword('type').put(' '), realisation.parameters);
    out.put({ text: name.text, use: { kind, within: signature } }).put(' = ');
    if (kind === 'type') writeType(out, realisation.type);
    else out.put({ text: realisation.original.text, use: { kind } });
  }
}

export function writeElidedBody(out: Lines): void {
  out.keyword('sig').put(' ... ').keyword('end');
}

function writeArgument(out: Lines, type: TypeExpression | undefined): void {
  if (type) writeType(out.put(' ').keyword('of').put(' '), type);
}

export function writeConstructor(out: Lines, constructor: Constructor): void {
  writeArgument(out.put({ text: constructor.name.text, defines: constructor }), constructor.type);
}

function fixityText({ keyword, precedence }: Pick<Fixity, 'keyword' | 'precedence'>): string {
  return keyword === 'nonfix' ? keyword : `${keyword} ${precedence}`;
}

function writeFixity(out: Lines, name: string, indent: number, layout: Layout): void {
  const fixity = layout.fixityOf?.(name);
  if (!fixity) return;
  const text = fixityText(fixity);
  (out.room < text.length + 8 ? out.start(indent + 4) : out.put('  ')).comment(text);
}

function writeConstructors(out: Lines, datatype: Datatype, indent: number, layout: Layout): void {
  const { constructors, compact } = datatype;
  const remarks = layout.remark && constructors.some(({ description }) => description.length > 0);
  const widths = constructors.map(
    ({ name, type }) => 3 + name.text.length + (type ? 4 + widthOf(type, out.width) : 0),
  );
  const packed = !remarks && (compact || constructors.length === 1);
  const oneLine = packed && widths.reduce((sum, width) => sum + width, 0) <= out.room;
  constructors.forEach((constructor, at) => {
    if (oneLine || (packed && at > 0 && (widths[at] ?? 0) <= out.room)) out.put(' ');
    else out.start(indent + 2);
    writeConstructor(out.put(at === 0 ? '= ' : '| '), constructor);
    writeFixity(out, constructor.name.text, indent + 2, layout);
    layout.remark?.(out, constructor.description, indent + 6);
  });
}

function writeSubstructure(
  out: Lines,
  structure: Substructure,
  indent: number,
  layout: Layout,
): void {
  const { signature } = structure;
  // SML has no opaque specification.
  out.put(structure.opaque && layout.purpose !== 'file' ? ' :> ' : ' : ');
  if (signature.kind === 'named') {
    out.put(signatureWord(signature));
  } else if (layout.purpose === 'entry') {
    writeElidedBody(out);
  } else {
    out.keyword('sig');
    writeBody(out, signature, indent + 4, layout);
    out.declaration = structure;
    out.start(indent + 2).keyword('end');
  }
  writeRealisations(out, signature, indent + 2);
}

function keywordOf(
  declaration: Declaration,
  previous: Declaration | undefined,
  layout: Layout,
): string {
  switch (declaration.kind) {
    case 'value':
      return 'val';
    case 'replication':
      return 'datatype';
    case 'fixity':
      return declaration.keyword;
    case 'datatype':
      return declaration.joined && (previous || layout.purpose !== 'entry') ? 'and' : 'datatype';
    case 'type':
      return declaration.keyword === 'withtype' && previous?.kind === 'type'
        ? 'and'
        : declaration.keyword;
    default:
      return declaration.kind;
  }
}

/** What follows the keyword. `nameWidth` lines up the colons of values. */
function writeDeclaration(
  out: Lines,
  declaration: Declaration,
  nameWidth: number,
  layout: Layout,
): void {
  const { indent } = out;
  if (declaration.kind === 'include') {
    out.put(signatureWord(declaration.signature));
    return writeRealisations(out, declaration.signature, indent + 2);
  }
  if (declaration.kind === 'sharing') {
    const kind = declaration.of === 'types' ? 'type' : 'structure';
    if (kind === 'type') out.keyword('type').put(' ');
    return declaration.names.forEach(({ text }, at) => {
      if (at > 0) (text.length + 3 > out.room ? out.start(indent + 4) : out.put(' ')).put('= ');
      out.put({ text, use: { kind } });
    });
  }
  const { text } = declaration.name;
  if ('parameters' in declaration) writeParameters(out, declaration.parameters);
  if (declaration.kind === 'fixity' && declaration.keyword !== 'nonfix')
    out.put(`${declaration.precedence} `);
  out.put({ text, defines: declaration });
  switch (declaration.kind) {
    case 'fixity':
      return;
    case 'value':
      if (!declaration.type) return void out.put('  ').comment('its type is not known');
      return writeAfter(
        out,
        `${' '.repeat(Math.max(nameWidth - text.length, 0))} :`,
        declaration.type,
      );
    case 'exception':
      return writeArgument(out, declaration.type);
    case 'type':
      return declaration.type && writeAfter(out, ' =', declaration.type);
    case 'datatype':
      return writeConstructors(out, declaration, indent, layout);
    case 'structure':
      return writeSubstructure(out, declaration, indent, layout);
    case 'replication': {
      const { original, reference } = declaration;
      (original.text.length + 12 > out.room ? out.start(indent + 2) : out.put(' ')).put('= ');
      out
        .keyword('datatype')
        .put(' ')
        .put({ text: original.text, use: { kind: 'type', reference } });
    }
  }
}

/** After a very long name, a type does better on a line of its own. */
function writeAfter(out: Lines, sign: string, type: TypeExpression): void {
  out.put(sign);
  const cramped = out.room < out.width * 0.4 && !fitsOnLine(type, out.room - 1);
  writeType(
    cramped && type.type.kind !== 'record' ? out.start(out.indent + 4) : out.put(' '),
    type,
  );
}

function writeOrigin(out: Lines, reference: Reference, indent: number): void {
  const text = `(* from ${reference.name.text} *)`;
  out.start(indent).put({ text, role: 'comment', use: { kind: 'structure', reference } });
}

/** Whether an `entry` has the very lines that a `page` has. */
export function isAlikeInEntry({ declarations, description, from }: Specification): boolean {
  return (
    !from &&
    declarations.every(({ kind }) => kind === 'value' || kind === 'exception' || kind === 'type') &&
    !description.some(({ body }) => body.some(isMark))
  );
}

export function writeSpecification(
  out: Lines,
  specification: Specification,
  indent: number,
  layout: Layout,
): void {
  const { declarations, description } = specification;
  const widths = declarations
    .filter((each) => each.kind === 'value')
    .map(({ name }) => name.text.length);
  const shortest = widths.reduce((least, width) => Math.min(least, width), Infinity);
  const nameWidth = widths.reduce(
    (most, width) => (width - shortest > MOST_PADDING ? most : Math.max(most, width)),
    0,
  );
  if (layout.purpose === 'entry' && specification.from)
    writeOrigin(out, specification.from, indent);
  declarations.forEach((declaration, at) => {
    if (layout.purpose === 'file' && declaration.kind === 'value' && !declaration.type)
      return void out.start(indent).comment(`val ${declaration.name.text}: its type is not known`);
    // No signature may hold one.
    if (layout.purpose === 'file' && declaration.kind === 'fixity')
      return void out.start(indent).comment(`${fixityText(declaration)} ${declaration.name.text}`);
    const text = keywordOf(declaration, declarations[at - 1], layout);
    const defines = 'name' in declaration ? undefined : declaration;
    out.declaration = declaration;
    out.start(indent).put({ text, role: 'keyword', defines }).put(' ');
    writeDeclaration(out, declaration, nameWidth, layout);
    const name = layout.purpose === 'page' && 'name' in declaration && declaration.name.text;
    if (name && marksOf(description, name, declarations.length > 1).deprecated !== undefined)
      out.put('  ').comment('deprecated');
    if (declaration.kind === 'value') writeFixity(out, declaration.name.text, indent, layout);
  });
  layout.remark?.(out, description, indent + 2, specification);
}

function raises(declaration: Declaration): boolean {
  return declaration.kind === 'value' && declaration.raises.length > 0;
}

export function writeBody(out: Lines, body: SignatureBody, indent: number, layout: Layout): void {
  const first = out.lines.length;
  let blank = false;
  let origin: string | undefined;
  for (const item of body.items) {
    if (item.kind === 'specification' && item.hidden && layout.purpose !== 'file') continue;
    const title =
      item.kind === 'break' && (layout.purpose !== 'file' || layout.remark)
        ? item.title
        : undefined;
    if (item.kind === 'break') blank ||= item.blankLine || title !== undefined;
    if (item.kind === 'break' && title === undefined) continue;
    out.declaration = undefined;
    if (blank && out.lines.length > first) out.start(0);
    const from = item.kind === 'specification' ? item.from : undefined;
    if (from && from.name.text !== origin) writeOrigin(out, from, indent);
    origin = from?.name.text;
    if (item.kind === 'specification') writeSpecification(out, item, indent, layout);
    else out.start(indent).comment(title ?? '');
    // With comments, a blank line shows which specification each belongs to.
    blank =
      layout.remark !== undefined &&
      (item.kind === 'break' || item.description.length > 0 || item.declarations.some(raises));
  }
}

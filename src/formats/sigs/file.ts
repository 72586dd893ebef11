/** The SML files of a source's signatures. */
import { posix } from 'node:path';
import { type Document, type Interface, interfacesOf, type Version } from '../../model/document';
import type { Description, Module, SignatureBody, SignatureExpression } from '../../model/module';
import { everySpecificationOf, type Specification } from '../../model/module';
import type { Name } from '../../model/name';
import { commentSafe, Lines, printLines } from '../../page/signature/lines';
import { type Layout, writeBody } from '../../page/signature/specifications';

const WIDTH = 80;

/** A description as lines of plain text, none much longer than `width`. */
export type Describe = (description: Description, width: number, of?: Specification) => string[];

export interface SignatureFile {
  /** As its `FILE` entity has it. */
  readonly file: Name;
  readonly text: string;
}

interface NamedBody {
  readonly name: Name;
  readonly body: SignatureBody;
}

/** Inner ones first, since an SML file must define a name before it uses it. */
function namedBodies(signature: SignatureExpression, name = signature.name): NamedBody[] {
  if (signature.kind === 'named') return [];
  const inner = everySpecificationOf(signature).flatMap(({ declarations }) =>
    declarations.flatMap((each) => (each.kind === 'structure' ? namedBodies(each.signature) : [])),
  );
  return name ? [...inner, { name, body: signature }] : inner;
}

function bodiesOf(module: Module): NamedBody[] {
  if (module.kind === 'signature') return namedBodies(module.body, module.body.name ?? module.name);
  const argument = module.kind === 'functor' ? namedBodies(module.parameter.signature) : [];
  return [...argument, ...namedBodies(module.signature)];
}

function writeComment(out: Lines, lines: readonly string[], indent: number): void {
  const [only, second] = lines;
  if (only === undefined) return;
  if (second === undefined) return void out.start(indent).comment(only);
  lines.forEach((line, at) =>
    out.start(indent).put(`${at === 0 ? '(*' : ' *'} ${commentSafe(line)}`),
  );
  out.start(indent).put(' *)');
}

function versionText({ id, date: { year, month, day } }: Version): string {
  const parts = [month, day].flatMap((part) =>
    part === undefined ? [] : String(part).padStart(2, '0'),
  );
  return ` (${id === undefined ? '' : `v. ${id}; `}${[year, ...parts].join('-')})`;
}

function writeHeader(out: Lines, file: string, { copyrights, version, source }: Document): void {
  const notices = copyrights.map(({ year, owner }) => `COPYRIGHT (c) ${year} ${owner}.`);
  const origin = `extracted from ${posix.basename(source.name)}${version ? versionText(version) : ''}`;
  writeComment(
    out,
    [posix.basename(file), '', ...notices, ...(notices.length > 0 ? [''] : []), origin],
    0,
  );
}

/** Signatures that name the same file share it. With `describe`, descriptions become comments. */
export function signatureFiles(document: Document, describe?: Describe): SignatureFile[] {
  const remark: Layout['remark'] =
    describe &&
    ((out, description, indent, of) =>
      writeComment(out, describe(description, WIDTH - indent - 6, of), indent));
  const files = new Map<string, { file: Name; out: Lines }>();

  const write = ({ name, body }: NamedBody, introduction: Interface['introduction']): void => {
    const { file } = body;
    if (!file) return;
    const out = files.get(file.text)?.out ?? new Lines(WIDTH);
    if (!files.has(file.text)) {
      files.set(file.text, { file, out });
      writeHeader(out, file.text, document);
    }
    out.start(0);
    remark?.(out, [{ prototypes: [], body: introduction }], 0);
    out.start(0).put(`signature ${name.text} =`).start(2).put('sig');
    writeBody(out, body, 4, { purpose: 'file', remark });
    out.start(2).put('end');
  };
  for (const { module, introduction } of interfacesOf(document)) {
    const main = module.kind === 'signature' ? module.body : module.signature;
    for (const each of bodiesOf(module)) write(each, each.body === main ? introduction : []);
  }
  return [...files.values()].map(({ file, out }) => ({ file, text: printLines(out.lines) }));
}

/** An imported document as ML-Doc, laid out as a person would write it. */
import { type Document, interfacesOf, type Part } from '../../model/document';
import { entityOf, printModule } from './module';
import { attribute, escapeText, MarkupLines } from './output';
import { inlineMarkup, printBlocks } from './text';

function printParts(out: MarkupLines, parts: readonly Part[]): void {
  parts.forEach((part, at) => {
    if (part.kind !== 'inclusion' || parts[at - 1]?.kind !== 'inclusion') out.line();
    if (part.kind === 'inclusion') return out.line(`<INCLFILE${attribute('FILE', part.file)}>`);
    const tag = part.kind.toUpperCase();
    out.line(`<${tag}>`);
    out.line(`<HEAD>${inlineMarkup(part.heading)}</HEAD>`);
    if (part.kind === 'section') {
      printBlocks(out, part.body);
      printParts(out, part.parts);
    } else {
      printBlocks(out, part.introduction);
      out.line();
      printModule(out, part.module);
      if (part.discussion.length > 0) out.line();
      printBlocks(out, part.discussion);
    }
    out.line(`</${tag}>`);
  });
}

export function printDocument(document: Omit<Document, 'path' | 'source'>): string {
  const { title, authors, copyrights, version, parts } = document;
  const out = new MarkupLines();
  out.line('<!DOCTYPE ML-DOC SYSTEM>');
  out.line();
  for (const { owner, year } of copyrights)
    out.line(`<COPYRIGHT${attribute('OWNER', owner)}${attribute('YEAR', year)}>`);
  for (const { name, email } of authors)
    out.line(`<AUTHOR${attribute('NAME', name)}${attribute('EMAIL', email)}>`);
  if (version) {
    const { year, month, day } = version.date;
    const date = attribute('YEAR', year) + attribute('MONTH', month) + attribute('DAY', day);
    out.line(`<VERSION${attribute('VERID', version.id)}${date}>`);
  }
  out.line(`<TITLE>${escapeText(title.text)}</TITLE>`);
  printParts(out, parts);
  return out.text;
}

/** The declarations of the entities that a printed document uses. */
export function entityDeclarations(document: Document): string[] {
  return interfacesOf(document).flatMap(({ module }) => {
    const body = module.kind === 'signature' ? module.body : module.signature;
    const file = body.kind === 'body' ? body.file?.text : undefined;
    return file === undefined ? [] : `<!ENTITY ${entityOf(file)} SDATA "${file}">`;
  });
}

/** Modules and their specifications as ML-Doc. */
import { sdataCharacters } from '../../model/entities';
import type {
  Declaration,
  Module,
  Realisation,
  SignatureBody,
  SignatureExpression,
  TypeExpression,
} from '../../model/module';
import type { Name } from '../../model/name';
import { printType } from '../../syntax/sml/print-type';
import { attribute, escapeName, escapeText, type MarkupLines, tied } from './output';
import { printDescription, referenceMarkup } from './text';

const HANGING = '    ';

/** The entity for the file that `extract-sig` writes: `ORD-MAP` for `ord-map-sig.sml`. */
export function entityOf(file: string): string {
  const name = file.replace(/-sig\.sml$/, '').toUpperCase();
  const isStandard = sdataCharacters(`@${name}`) !== `@${name}`;
  return isStandard ? `${name}.SIG` : name;
}

function id({ text }: Name): string {
  return `<ID>${escapeName(text)}`;
}

/** A long type breaks before an arrow or after a comma, but not inside short parentheses. */
function ty(type: TypeExpression | undefined): string {
  if (!type) return '';
  return `<TY>${escapeText(printType(type.type))
    .replace(/\([^()]{1,40}\)/g, tied)
    .split(/ (?=->)|(?<=,) /)
    .map(tied)
    .join(' ')}`;
}

function typeHead({ parameters, name }: { parameters: readonly string[]; name: Name }): string {
  const list = parameters.length > 1 ? `(${parameters.join(', ')})` : parameters[0];
  return (list ? `<TYPARAM>${list}` : '') + id(name);
}

function printRealisations(out: MarkupLines, realisations: readonly Realisation[]): void {
  for (const each of realisations) {
    if (each.kind === 'type') out.fill(`<WHERETYPE>${typeHead(each)}${ty(each.type)}`, HANGING);
    else out.line(`<WHERETYPE STRUCTURE>${id(each.name)}<TY>${escapeText(each.original.text)}`);
  }
}

function printSignature(out: MarkupLines, signature: SignatureExpression, opaque = false): void {
  if (opaque) out.line('<OPAQUE>');
  if (signature.kind === 'body') printBody(out, signature);
  else out.line(`${id(signature.name)}</ID>`);
  printRealisations(out, signature.realisations);
}

function opener(element: string, { tag }: Declaration): string {
  return tied(`<${element}${attribute('TAG', tag?.text)}>`);
}

function printDeclaration(out: MarkupLines, declaration: Declaration): void {
  switch (declaration.kind) {
    case 'value': {
      const { name, type, raises } = declaration;
      return out.nest(
        `${opener('VAL', declaration)}${escapeName(name.text)}${ty(type) || '<TY>_'}`,
        () => {
          if (raises.length > 0) out.line(`<RAISES>${raises.map(referenceMarkup).join('')}`);
        },
      );
    }
    case 'exception':
      return out.fill(`<EXN>${escapeName(declaration.name.text)}${ty(declaration.type)}`, HANGING);
    case 'type': {
      const tag = declaration.keyword === 'eqtype' ? '<EQTYPE>' : '<TYPE>';
      return out.fill(tag + typeHead(declaration) + ty(declaration.type), HANGING);
    }
    case 'datatype': {
      const flags =
        attribute('REC', declaration.joined) + attribute('COMPACT', declaration.compact);
      const constructors = (): void => {
        for (const { name, type, description } of declaration.constructors) {
          out.nest(`<CONS>${escapeName(name.text)}${ty(type)}`, () =>
            printDescription(out, description),
          );
        }
      };
      return out.nest(
        tied(`<DATATYPE${flags}>${typeHead(declaration)}`),
        constructors,
        '</DATATYPE>',
      );
    }
    case 'fixity': {
      const { keyword, precedence, name } = declaration;
      return out.line(`<FIXITY ${keyword.toUpperCase()} PRECEDENCE=${precedence}>${id(name)}`);
    }
    case 'replication':
      return out.line(`<DATATYPEDEF>${id(declaration.name)}${id(declaration.original)}`);
    case 'sharing': {
      const flag = attribute('TYPE', declaration.of === 'types');
      return out.line(`<SHARING${flag}>${declaration.names.map(id).join('<EQU>')}`);
    }
    case 'include': {
      const { name, realisations } = declaration.signature;
      return out.nest(`<INCLUDE>${id(name)}`, () => printRealisations(out, realisations));
    }
    case 'structure': {
      const { name, signature, opaque } = declaration;
      const opening = `${opener('SUBSTRUCT', declaration)}${escapeName(name.text)}`;
      const isShort = signature.kind === 'named' && signature.realisations.length === 0 && !opaque;
      if (isShort) return out.line(`${opening}${id(signature.name)}</SUBSTRUCT>`);
      return out.nest(opening, () => printSignature(out, signature, opaque), '</SUBSTRUCT>');
    }
  }
}

function printBody(out: MarkupLines, { name, file, items }: SignatureBody): void {
  const attributes = attribute('SIGID', name?.text) + (file ? ` FILE=${entityOf(file.text)}` : '');
  const printItems = (): void => {
    for (const item of items) {
      if (item.kind === 'break') {
        out.line(
          `<SPECBREAK${attribute('NEWLINE', item.blankLine)}${attribute('TITLE', item.title)}>`,
        );
        printDescription(out, item.description ?? []);
        continue;
      }
      out.nest(`<SPEC${attribute('HIDDEN', item.hidden)}>`, () => {
        for (const declaration of item.declarations) printDeclaration(out, declaration);
        printDescription(out, item.description);
      });
    }
  };
  out.nest(tied(`<SIGBODY${attributes}>`), printItems, '</SIGBODY>');
}

export function printModule(out: MarkupLines, module: Module): void {
  const tag = module.kind.toUpperCase();
  const key = { signature: 'SIGID', structure: 'STRID', functor: 'FCTID' }[module.kind];
  const inside = (): void => {
    if (module.kind === 'functor') {
      if (module.parameter.name) out.line(`${id(module.parameter.name)}</ID>`);
      printSignature(out, module.parameter.signature);
    }
    if (module.kind !== 'signature') return printSignature(out, module.signature, module.opaque);
    printBody(out, module.body);
    for (const { name, opaque, realisations, description } of module.instances) {
      out.nest(tied(`<SIGINSTANCE${attribute('OPAQUE', opaque)}>${id(name)}`), () => {
        printRealisations(out, realisations);
        printDescription(out, description);
      });
    }
  };
  out.nest(tied(`<${tag}${attribute(key, module.name.text)}>`), inside, `</${tag}>`);
}

/** Signature expressions, and the specifications in them. */
import type { Report } from '../../diagnostics/diagnostic';
import type { Span } from '../../diagnostics/source';
import type { Element } from '../../syntax/sgml/tree';
import {
  attribute,
  attributeName,
  child,
  childElements,
  entityAttribute,
  flag,
  nameIn,
} from './elements';
import { badName, emptyName, repeatedMember } from './messages';
import type {
  Break,
  Datatype,
  Declaration,
  Fixity,
  NamedSignature,
  Realisation,
  SignatureBody,
  SignatureExpression,
  Specification,
} from '../../model/module';
import { TOP_LEVEL } from '../../model/module';
import { isIdentifier, type Name } from '../../model/name';
import { readComment, readDescription } from './description';
import { readReference } from './inline';
import { constructorsIn } from '../../syntax/sml/type';
import { optionalType, readTypeParameters, requiredType } from './type';

export function checkName(name: Name, what: string, report: Report): Name {
  if (name.text === '') report(emptyName(name.span, what));
  else if (name.text !== TOP_LEVEL && !name.text.split('.').every(isIdentifier))
    report(badName(name));
  return name;
}

/** The `ID` of `parent`. An `op` before it is no part of the name. */
export function readId(parent: Element, what: string, report: Report): Name {
  const element = child(parent, 'ID');
  const name = nameIn(element, parent);
  if (!element) return name;
  const op = /^op(?: |(?=[^\w'{]))/.exec(name.text)?.[0].length ?? 0;
  const bare = { ...name, text: name.text.slice(op), spelling: name.spelling.slice(op) };
  return checkName(bare, what, report);
}

export function readRealisations(elements: readonly Element[], report: Report): Realisation[] {
  return elements
    .filter(({ name }) => name === 'WHERETYPE')
    .map((element): Realisation => {
      const name = readId(element, '`where` clause', report);
      if (flag(element, 'STRUCTURE')) {
        return { kind: 'structure', name, original: nameIn(child(element, 'TY'), element) };
      }
      const parameters = readTypeParameters(element, report);
      return { kind: 'type', parameters, name, type: requiredType(element, report) };
    });
}

function readNamed(elements: readonly Element[], parent: Element, report: Report): NamedSignature {
  const [head] = elements;
  const name = nameIn(head, parent);
  return {
    kind: 'named',
    name: head ? checkName(name, 'signature', report) : name,
    reference: head?.name === 'SIGREF' ? readReference(head, report) : undefined,
    realisations: readRealisations(elements, report),
  };
}

/** From a `SIGBODY`, an `ID` or a `SIGREF`, and the `WHERETYPE`s that follow it. */
export function readSignatureExpression(
  siblings: readonly Element[],
  parent: Element,
  report: Report,
): SignatureExpression {
  const elements = siblings.filter(({ name }) => name !== 'OPAQUE');
  const [head] = elements;
  if (head?.name !== 'SIGBODY') return readNamed(elements, parent, report);
  return { ...readBody(head, report), realisations: readRealisations(elements, report) };
}

function readDatatype(element: Element, report: Report): Datatype {
  return {
    kind: 'datatype',
    parameters: readTypeParameters(element, report),
    name: readId(element, 'datatype', report),
    constructors: childElements(element, 'CONS').map((constructor) => ({
      name: readId(constructor, 'constructor', report),
      type: optionalType(constructor, report),
      description: readDescription(constructor, report),
    })),
    joined: flag(element, 'REC'),
    compact: flag(element, 'COMPACT'),
  };
}

function readDeclaration(
  element: Element,
  isWithtype: boolean,
  report: Report,
): Declaration | undefined {
  switch (element.name) {
    case 'VAL': {
      const raises = childElements(element, 'RAISES').flatMap((list) => childElements(list));
      return {
        kind: 'value',
        name: readId(element, 'value', report),
        // `_` says that the type is not known.
        type:
          nameIn(child(element, 'TY'), element).text === '_'
            ? undefined
            : requiredType(element, report),
        raises: raises.map((exception) => readReference(exception, report)),
        tag: attributeName(element, 'TAG'),
      };
    }
    case 'TYPE':
    case 'EQTYPE':
      return {
        kind: 'type',
        keyword: element.name === 'EQTYPE' ? 'eqtype' : isWithtype ? 'withtype' : 'type',
        parameters: readTypeParameters(element, report),
        name: readId(element, 'type', report),
        type: optionalType(element, report),
      };
    case 'EXN': {
      const name = readId(element, 'exception', report);
      return { kind: 'exception', name, type: optionalType(element, report) };
    }
    case 'FIXITY':
      return {
        kind: 'fixity',
        name: readId(element, 'operator', report),
        keyword: (attribute(element, 'KIND')?.toLowerCase() ?? 'infix') as Fixity['keyword'],
        precedence: Number(attribute(element, 'PRECEDENCE') ?? 0),
      };
    case 'DATATYPE':
      return readDatatype(element, report);
    case 'DATATYPEDEF': {
      const [, original] = childElements(element);
      return {
        kind: 'replication',
        name: readId(element, 'datatype', report),
        original: nameIn(original, element),
        reference: original?.name === 'TYREF' ? readReference(original, report) : undefined,
      };
    }
    case 'SUBSTRUCT':
      return {
        kind: 'structure',
        name: readId(element, 'structure', report),
        opaque: child(element, 'OPAQUE') !== undefined,
        signature: readSignatureExpression(childElements(element).slice(1), element, report),
        tag: attributeName(element, 'TAG'),
      };
    case 'INCLUDE':
      return { kind: 'include', signature: readNamed(childElements(element), element, report) };
    case 'SHARING':
      return {
        kind: 'sharing',
        of: flag(element, 'TYPE') ? 'types' : 'structures',
        names: childElements(element, 'ID').map((id) => checkName(nameIn(id, id), 'path', report)),
      };
    default:
      return undefined;
  }
}

/** A datatype that an earlier one refers to is joined to it, with all those in between. */
function joinDatatypes(
  declarations: readonly Declaration[],
  followsDatatype: boolean,
): Declaration[] {
  const places = new Map<string, number>();
  declarations.forEach((declaration, at) => {
    if (declaration.kind === 'datatype') places.set(declaration.name.text, at);
  });
  const hasWithtype = declarations.some(
    (each) => each.kind === 'type' && each.keyword === 'withtype',
  );
  let joinedUpTo = -1;
  return declarations.map((declaration, at) => {
    if (declaration.kind !== 'datatype') return declaration;
    const joined = at <= joinedUpTo || (declaration.joined && (at > 0 || followsDatatype));
    for (const { type } of declaration.constructors) {
      for (const { name } of type ? constructorsIn(type.type) : []) {
        joinedUpTo = Math.max(joinedUpTo, places.get(name) ?? -1);
      }
    }
    // What follows `withtype` belongs to every datatype before it.
    if (hasWithtype) joinedUpTo = declarations.length;
    return { ...declaration, joined };
  });
}

function readSpecification(
  element: Element,
  followsDatatype: boolean,
  report: Report,
): Specification {
  const elements = childElements(element);
  const datatypes = elements[0]?.name === 'DATATYPE';
  // A `withtype` holds only definitions, so it ends at the first abstract type.
  const abstract = elements.findIndex((each) => each.name === 'TYPE' && !child(each, 'TY'));
  const declarations = elements.flatMap(
    (each, at) => readDeclaration(each, datatypes && (abstract < 0 || at < abstract), report) ?? [],
  );
  return {
    kind: 'specification',
    declarations: datatypes ? joinDatatypes(declarations, followsDatatype) : declarations,
    description: readDescription(element, report),
    span: element.span,
    ...(flag(element, 'HIDDEN') && { hidden: true }),
  };
}

function checkRepeats(items: SignatureBody['items'], report: Report): void {
  const seen = new Map<string, Span>();
  const check = (what: string, name: Name): void => {
    const first = seen.get(`${what} ${name.text}`);
    if (first && name.text) report(repeatedMember(name, first, what));
    else seen.set(`${what} ${name.text}`, name.span);
  };
  for (const item of items) {
    for (const declaration of item.kind === 'specification' ? item.declarations : []) {
      if (declaration.kind === 'include' || declaration.kind === 'sharing') continue;
      const isType = declaration.kind === 'datatype' || declaration.kind === 'replication';
      check(isType ? 'type' : declaration.kind, declaration.name);
      if (declaration.kind !== 'datatype') continue;
      for (const { name } of declaration.constructors) check('constructor', name);
    }
  }
}

export function readBody(element: Element, report: Report): SignatureBody {
  const items: (Specification | Break)[] = [];
  let followsDatatype = false;
  const children = childElements(element);
  for (const [at, item] of children.entries()) {
    if (item.name === 'SPECBREAK') {
      const next = children[at + 1];
      const introduced = next?.name === 'COMMENT' && { description: readComment(next, report) };
      const title = attributeName(item, 'TITLE')?.text || undefined;
      items.push({ kind: 'break', blankLine: flag(item, 'NEWLINE'), title, ...introduced });
    } else if (item.name === 'SPEC') {
      const specification = readSpecification(item, followsDatatype, report);
      followsDatatype = specification.declarations.at(-1)?.kind === 'datatype';
      items.push(specification);
    }
  }
  checkRepeats(items, report);
  const name = attributeName(element, 'SIGID');
  return {
    kind: 'body',
    name: name && checkName(name, 'signature', report),
    file: entityAttribute(element, 'FILE'),
    items,
    realisations: [],
  };
}

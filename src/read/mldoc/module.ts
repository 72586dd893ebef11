import type { Report } from '../../diagnostics/diagnostic';
import type { Element } from '../../syntax/sgml/tree';
import { attribute, attributeName, child, childElements, flag, requiredName } from './elements';
import type { Functor, Instance, Module, Signature, Status } from '../../model/module';
import type { Name } from '../../model/name';
import { readDescription } from './description';
import {
  checkName,
  readBody,
  readId,
  readRealisations,
  readSignatureExpression,
} from './signature';

function readStatus(element: Element): Status | undefined {
  return attribute(element, 'STATUS')?.toLowerCase() as Status | undefined;
}

function readName(element: Element, name: string, report: Report): Name {
  const given = attributeName(element, name);
  return given ? checkName(given, element.name.toLowerCase(), report) : requiredName(element, name);
}

function readInstance(element: Element, report: Report): Instance {
  return {
    name: readId(element, 'structure', report),
    status: readStatus(element),
    opaque: flag(element, 'OPAQUE'),
    realisations: readRealisations(childElements(element), report),
    description: readDescription(element, report),
  };
}

function readSignature(element: Element, report: Report): Signature {
  return {
    kind: 'signature',
    name: readName(element, 'SIGID', report),
    status: readStatus(element),
    body: readBody(child(element, 'SIGBODY') ?? element, report),
    instances: childElements(element, 'SIGINSTANCE').map((each) => readInstance(each, report)),
  };
}

function readFunctor(element: Element, report: Report): Functor {
  const elements = childElements(element);
  const named = elements[0]?.name === 'ID';
  const signatureAt = named ? 1 : 0;
  let resultAt = signatureAt + 1;
  while (elements[resultAt]?.name === 'WHERETYPE') resultAt++;
  return {
    kind: 'functor',
    name: readName(element, 'FCTID', report),
    status: readStatus(element),
    parameter: {
      name: named ? readId(element, 'argument', report) : undefined,
      signature: readSignatureExpression(elements.slice(signatureAt, resultAt), element, report),
    },
    opaque: child(element, 'OPAQUE') !== undefined,
    signature: readSignatureExpression(elements.slice(resultAt), element, report),
  };
}

export function readModule(element: Element, report: Report): Module {
  if (element.name === 'SIGNATURE') return readSignature(element, report);
  if (element.name === 'FUNCTOR') return readFunctor(element, report);
  return {
    kind: 'structure',
    name: readName(element, 'STRID', report),
    status: readStatus(element),
    opaque: child(element, 'OPAQUE') !== undefined,
    signature: readSignatureExpression(childElements(element), element, report),
  };
}

/** The names that a module defines. */
import type {
  Declaration,
  Module,
  NamedSignature,
  SignatureBody,
  SignatureExpression,
} from '../model/module';
import { specificationsOf } from '../model/module';
import type { Name } from '../model/name';
import { type Definition, type Member, type Named, named, type NamedSig, type Sig } from './unit';

function namedAs({ text, spelling }: Name): Named {
  return named(text, spelling);
}

function namedSig({ name, reference }: NamedSignature): NamedSig {
  return { kind: 'named', ...namedAs(name), document: reference?.document };
}

export function sigOf(signature: SignatureExpression): Sig {
  if (signature.kind === 'named') return namedSig(signature);
  if (signature.name) return { kind: 'named', ...namedAs(signature.name) };
  return { kind: 'body', members: membersOf(signature) };
}

function memberOf(declaration: Declaration): Member | [] {
  if (declaration.kind === 'sharing' || declaration.kind === 'fixity') return [];
  if (declaration.kind === 'include') {
    return { kind: 'include', signature: namedSig(declaration.signature) };
  }
  const name = namedAs(declaration.name);
  switch (declaration.kind) {
    case 'structure':
      return { kind: 'structure', ...name, signature: sigOf(declaration.signature) };
    case 'type':
      return { kind: declaration.keyword === 'eqtype' ? 'eqtype' : 'type', ...name };
    case 'datatype': {
      const constructors = declaration.constructors.map((each) => namedAs(each.name));
      return { kind: 'datatype', ...name, constructors };
    }
    case 'replication':
      return { kind: 'datatype', ...name, constructors: [] };
    case 'exception':
    case 'value':
      return { kind: declaration.kind, ...name };
  }
}

const extracted = new WeakMap<SignatureBody, Member[]>();

/** One member for each declaration but sharing, in order. */
export function membersOf(body: SignatureBody): Member[] {
  let members = extracted.get(body);
  if (!members) {
    members = specificationsOf(body).flatMap(({ declarations }) => declarations.flatMap(memberOf));
    extracted.set(body, members);
  }
  return members;
}

interface Defined {
  readonly definition: Definition;
  readonly name: Name;
}

function signatureNamed(name: Name, members: readonly Member[]): Defined {
  return { definition: { kind: 'signature', ...namedAs(name), members }, name };
}

/** Any body may have a `SIGID`, a substructure's too. */
function innerSignatures(body: SignatureBody): Defined[] {
  return specificationsOf(body).flatMap(({ declarations }) =>
    declarations.flatMap((each) => (each.kind === 'structure' ? signaturesIn(each.signature) : [])),
  );
}

function signaturesIn(signature: SignatureExpression): Defined[] {
  if (signature.kind === 'named') return [];
  const own = signature.name ? [signatureNamed(signature.name, membersOf(signature))] : [];
  return [...own, ...innerSignatures(signature)];
}

export function definitionsOf(module: Module): Defined[] {
  const { name } = module;
  switch (module.kind) {
    case 'signature': {
      const signature: NamedSig = { kind: 'named', ...namedAs(name) };
      const alias = module.body.name?.text === name.text ? undefined : module.body.name;
      return [
        signatureNamed(name, membersOf(module.body)),
        ...(alias ? [signatureNamed(alias, [{ kind: 'include', signature }])] : []),
        ...innerSignatures(module.body),
        ...module.instances.map((instance): Defined => ({
          definition: { kind: 'structure', ...namedAs(instance.name), signature },
          name: instance.name,
        })),
      ];
    }
    case 'structure': {
      const signature = sigOf(module.signature);
      const definition: Definition = { kind: 'structure', ...namedAs(name), signature };
      return [{ definition, name }, ...signaturesIn(module.signature)];
    }
    case 'functor': {
      const definition: Definition = {
        kind: 'functor',
        ...namedAs(name),
        parameter: module.parameter.name?.text,
        argument: sigOf(module.parameter.signature),
        signature: sigOf(module.signature),
      };
      const bodies = [module.parameter.signature, module.signature];
      return [{ definition, name }, ...bodies.flatMap(signaturesIn)];
    }
  }
}

/** A member or a module as one line of SML, for showing a difference. */
import type { Definition, Ascription } from '../model/definition';
import type { Fixity, Value } from '../statics/env';
import type { TypeName } from '../statics/types';
import { printType } from '../syntax/sml/print-type';
import type { Identifier, SigExp, WrittenType } from '../syntax/sml/syntax';
import { applied } from '../syntax/sml/type';

function withArgument({ name, type }: { name: Identifier; type?: WrittenType }): string {
  return type ? `${name.text} of ${printType(type.type)}` : name.text;
}

function showHead(name: string, parameters?: readonly string[]): string {
  return printType(applied(name, parameters));
}

/** A type, with the `where` that defines it if there is one. */
export function showType(
  { path, parameters, origin, definedBy }: TypeName,
  showsEquality = false,
): string {
  const name = path.at(-1) ?? '';
  const head = showHead(name, parameters);
  const where = typeof definedBy === 'object' ? definedBy.where : undefined;
  if (where?.kind === 'type')
    return `where type ${showHead(name, where.parameters)} = ${printType(where.type.type)}`;
  if (where) {
    const below = path.slice(path.lastIndexOf(where.name.text.replace(/.*\./, ''), -2) + 1);
    return `where type ${head} = ${showHead([where.original.text, ...below].join('.'), parameters)}`;
  }
  const node = origin && 'kind' in origin.node ? origin.node : undefined;
  if (node?.kind === 'replication') return `datatype ${name} = datatype ${node.original.text}`;
  if (node?.kind === 'datatype')
    return `datatype ${head} = ${node.constructors.map(withArgument).join(' | ')}`;
  if (node?.kind !== 'type') return `type ${head}`;
  const keyword = node.keyword === 'eqtype' || showsEquality ? 'eqtype' : 'type';
  return `${keyword} ${head}${node.type ? ` = ${printType(node.type.type)}` : ''}`;
}

export function showValue({ kind, origin: { name, node } }: Value): string {
  const type = 'type' in node ? node.type : undefined;
  if (kind === 'value') return `val ${name.text}${type ? ` : ${printType(type.type)}` : ''}`;
  return `${kind === 'exception' ? 'exception ' : ''}${withArgument({ name, type })}`;
}

export function showFixity({ keyword, precedence, origin }: Fixity): string {
  return `${keyword}${keyword === 'nonfix' ? '' : ` ${precedence}`} ${origin.name.text}`;
}

export function showStructure(name: string, written: SigExp | undefined): string {
  const signature = written?.kind === 'named' ? written.name.text : undefined;
  return `structure ${name} : ${showSignature({ signature })}`;
}

function showSignature({ signature }: Pick<Ascription, 'signature'>): string {
  return signature ?? 'sig ... end';
}

export function showModule(module: Definition): string {
  const { kind, name, parameter, opaque } = module;
  if (kind === 'signature') return `signature ${name}`;
  const argument =
    parameter?.name === undefined ? '...' : `${parameter.name} : ${showSignature(parameter)}`;
  const head = `${kind} ${name}${parameter ? ` (${argument})` : ''}`;
  return `${head} ${opaque ? ':>' : ':'} ${showSignature(module)}`;
}

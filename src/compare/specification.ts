/** An item or a module as one line of SML, for showing a difference. */
import { printType } from '../syntax/sml/print-type';
import type { ApiModule, Ascription } from '../model/definition';
import { applied, type Item, type TypeItem, type Written } from './item';

function withArgument(name: string, argument: Written | undefined): string {
  return argument ? `${name} of ${printType(argument.type)}` : name;
}

function showType({
  name,
  form,
  parameters,
  definition,
  realised,
  constructors,
}: TypeItem): string {
  const head = printType(applied(name, parameters ?? []));
  if (definition) {
    const meaning = printType(definition.type);
    if (form === 'datatype' && !realised) return `datatype ${name} = datatype ${meaning}`;
    return `${realised ? 'where type' : form} ${head} = ${meaning}`;
  }
  return constructors
    ? `datatype ${head} = ${constructors.map(showItem).join(' | ')}`
    : `${form} ${head}`;
}

export function showItem(item: Item): string {
  const { name } = item;
  switch (item.kind) {
    case 'value':
      return `val ${name} : ${printType(item.written.type)}`;
    case 'exception':
      return `exception ${withArgument(name, item.argument)}`;
    case 'constructor':
      return withArgument(name, item.argument);
    case 'type':
      return showType(item);
    case 'structure':
      return `structure ${name} : ${showSignature(item)}`;
    case 'include':
      return `include ${name}`;
    case 'sharing':
      return `sharing ${item.of === 'types' ? 'type ' : ''}${name}`;
  }
}

function showSignature({ signature }: Pick<Ascription, 'signature'>): string {
  return signature ?? 'sig ... end';
}

export function showModule(module: ApiModule): string {
  const { kind, name, parameter, opaque } = module;
  if (kind === 'signature') return `signature ${name}`;
  const argument =
    parameter?.name === undefined ? '...' : `${parameter.name} : ${showSignature(parameter)}`;
  const head = `${kind} ${name}${parameter ? ` (${argument})` : ''}`;
  return `${head} ${opaque ? ':>' : ':'} ${showSignature(module)}`;
}

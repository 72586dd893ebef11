/** The first info files of version 1 have types only as their entries show them. */
import { anchorContext, descriptionAnchor } from '../../manual/anchors';
import type { NameKind } from '../../manual/target';
import { entryKey, type UnitEntry } from '../../manual/unit';
import {
  type Definition,
  type Ascription,
  type Member,
  type Named,
  spellingOf,
} from '../../model/definition';
import type { Type } from '../../syntax/sml/type';
import { readType } from './definitions';

/** The definitions, with the types that can be read back from the entries. */
export function withShownTypes(
  definitions: readonly Definition[],
  entries: readonly UnitEntry[],
): Definition[] {
  const shown = new Map(entries.map((entry) => [entryKey(entry), entry.type]));

  const typed = <Body extends Ascription>(
    body: Body,
    context: string,
    signature?: string,
    within = '',
  ): Body => {
    const textOf = (kind: NameKind, member: Named): string | undefined => {
      const anchor = descriptionAnchor(context, kind, spellingOf(member));
      return shown.get(entryKey({ kind, name: member.name, anchor, signature, within }));
    };
    const argumentOf = (kind: NameKind, member: Named): Type | undefined => {
      const type = readType(textOf(kind, member));
      return type?.kind === 'function' ? type.from : undefined;
    };
    const members = body.members?.map((member): Member => {
      if (member.kind === 'value') return { ...member, type: readType(textOf('value', member)) };
      if (member.kind === 'exception') return { ...member, type: argumentOf('exception', member) };
      if (member.kind === 'structure')
        return typed(
          member,
          `${context}.${spellingOf(member)}`,
          signature,
          `${within}.${member.name}`,
        );
      if (!('parameters' in member)) return member;
      const [head = '', meaning] = textOf('type', member)?.split(' = ') ?? [];
      const parameters = head.match(/(?<![\w'])'[\w']+/g) ?? [];
      if (member.kind !== 'datatype') return { ...member, parameters, type: readType(meaning) };
      const constructors = member.constructors.map((each) => ({
        ...each,
        type: argumentOf('constructor', each),
      }));
      return { ...member, parameters, constructors };
    });
    return { ...body, members };
  };

  return definitions.map((definition) => {
    const { kind, name, parameter } = definition;
    const spelling = spellingOf(definition);
    return {
      ...typed(definition, anchorContext(kind, spelling), kind === 'signature' ? name : undefined),
      parameter: parameter && typed(parameter, anchorContext('argument', spelling)),
    };
  });
}

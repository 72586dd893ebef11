/** The options of every subcommand that reads SML. */
import type { SmlOptions } from '../../project/library';
import { bindingOf, CONVENTIONS } from '../../project/settings/schema';
import type { OptionValues } from './options';
import { UsageError } from './run';

export const SML_OPTIONS = {
  'path-var': {
    kind: 'list',
    value: 'NAME=VALUE',
    help: 'Give a value to $(NAME) in .mlb files, or to an anchor of CM; may be repeated',
  },
  private: { kind: 'switch', help: 'Take the modules that are not exported too' },
  comments: {
    kind: 'choice',
    choices: CONVENTIONS,
    help: 'Where descriptions stand in SML (default: detected); marked reads only (** *) and (*! *)',
  },
} as const;

export function smlOptionsOf(args: OptionValues<typeof SML_OPTIONS>): SmlOptions {
  const bindings = (args['path-var'] ?? []).map((text) => {
    const binding = bindingOf(text);
    if (binding) return binding;
    throw new UsageError(`\`--path-var\` takes NAME=VALUE, not \`${text}\``);
  });
  return { convention: args.comments, private: args.private, pathVariables: new Map(bindings) };
}

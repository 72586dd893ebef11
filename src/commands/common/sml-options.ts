/** The options of every subcommand that reads SML. */
import type { Argv } from 'yargs';
import type { SmlOptions } from '../../project/library';
import { bindingOf, type Convention, CONVENTIONS } from '../../project/settings/schema';
import { UsageError } from './run';
import { lastOf } from './yargs';

export interface SmlArguments {
  readonly 'path-var'?: string | string[];
  readonly private?: boolean;
  readonly comments?: Convention;
}

export function smlOptions<T>(yargs: Argv<T>): Argv<T & SmlArguments> {
  return yargs
    .option('path-var', {
      type: 'string',
      nargs: 1,
      describe: 'Give a value to $(NAME) in .mlb files, or to an anchor of CM; may be repeated',
    })
    .option('private', { type: 'boolean', describe: 'Take the modules that are not exported too' });
}

export function commentsOption<T>(yargs: Argv<T>): Argv<T & Pick<SmlArguments, 'comments'>> {
  return yargs.option('comments', {
    choices: CONVENTIONS,
    nargs: 1,
    coerce: lastOf<Convention>,
    describe:
      'Where descriptions stand in SML (default: detected); marked reads only (** *) and (*! *)',
  });
}

export function smlOptionsOf(args: SmlArguments): SmlOptions {
  const bindings = [args['path-var'] ?? []].flat().map((text) => {
    const binding = bindingOf(text);
    if (binding) return binding;
    throw new UsageError(`\`--path-var\` takes NAME=VALUE, not \`${text}\``);
  });
  return { convention: args.comments, private: args.private, pathVariables: new Map(bindings) };
}

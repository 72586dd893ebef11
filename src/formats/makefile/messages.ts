import { type Diagnostic, error, warning } from '../../diagnostics/diagnostic';

/**
 * A Makefile cannot hold a line end or another control character in any name, nor a backslash or
 * an outer space in the name of an output folder. Rename it, or use `mldoc build`.
 */
export function unfitForMake(name: string, fault: string): Diagnostic {
  return error(
    'unfit-for-make',
    { file: name },
    `a Makefile cannot name this, as it has ${fault}`,
    {
      help: 'rename it, or use `mldoc build`, which needs no Makefile',
    },
  );
}

/** The file given to `-template` does not exist, so the Makefile does without it. */
export function missingMakeTemplate(file: string): Diagnostic {
  return warning('missing-make-template', { file }, 'the file of `-template` does not exist', {
    help: 'the `Template` settings choose the templates, and make follows them unaided',
  });
}

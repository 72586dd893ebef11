import { type Diagnostic, error, warning } from '../diagnostics/diagnostic';

/**
 * The system's limit on watched folders has been reached, so `mldoc serve` will miss some changes.
 * Close other programs that watch files, or raise the limit.
 */
export function cannotWatch(folder: string): Diagnostic {
  return warning(
    'cannot-watch',
    { file: folder },
    'cannot watch this folder for changes: the system allows no more watches',
    { help: 'on Linux, raise `fs.inotify.max_user_watches` and `max_user_instances`' },
  );
}

/** Another program has the port that `mldoc serve --port` names, or the system keeps it for itself. */
export function portUnavailable(address: string): Diagnostic {
  return error('port-unavailable', { file: address }, 'the port is in use, or not allowed', {
    help: 'leave `--port` out to take a free one',
  });
}

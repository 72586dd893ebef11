import { format } from '../build/formats/man';
import { runOnWholeManual } from './common/whole';

export function main(args: readonly string[]): Promise<void> {
  const summary = 'Writes the man pages of a manual. Give it all the sources at once.';
  return runOnWholeManual({ name: 'man-gen', tool: 'Man', summary }, format, args);
}

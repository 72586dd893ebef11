import { format } from '../build/formats/json';
import { runOnWholeManual } from './common/whole';

export function main(args: readonly string[]): Promise<void> {
  const summary = 'Writes a manual as manual.json. Give it all the sources at once.';
  return runOnWholeManual({ name: 'json-gen', tool: 'JSON', summary }, format, args);
}

/** Removing outputs, for `mldoc clean` and the `-clean` of the classic commands. */
import type { FileWriter, Reach } from '../files/write';
import type { Project } from '../project/project';
import type { Tool } from '../project/settings/schema';

/**
 * Removes what some tools wrote, by any command. A `folder` that is not the one in the settings is
 * the only place to be cleaned. Gives how many files went.
 */
export function clean(
  project: Project,
  files: FileWriter,
  tools: readonly Tool[],
  folder?: string,
): number {
  const reaches = new Map<string | undefined, Reach>(
    tools.map((tool) => [tool, project.reachOf(tool, folder)]),
  );
  return files.remove(({ writer }) => reaches.get(writer.split(' ')[0]));
}

/** The SGML reader, set up with a project's catalog and entities. */
import path from 'node:path';
import { type Report, unlessErrors } from '../diagnostics/diagnostic';
import type { Host } from '../syntax/sgml/host';
import { Reader } from '../syntax/sgml/reader';
import { firstFile } from '../files/access';
import { BUNDLED_DTD } from './dtd.baked';
import { from } from '../files/paths';
import { ENTITIES_FILE, type Project } from './project';
import { readText } from '../files/read';

/** Gives nothing if the catalog or the entities have an error, which every source would repeat. */
export function openReader(project: Project, report: Report): Reader | undefined {
  return unlessErrors(report, (report) => {
    const catalog = project.catalog === undefined ? undefined : readText(project.catalog, report);
    // Like the settings and the sources, the project's own entities may be a link to anywhere.
    const own = firstFile([path.join(project.root, ENTITIES_FILE)]);
    const entities = own === undefined ? undefined : readText(own, report);
    const host: Host = {
      read(systemId, askedAt, report) {
        const beside = from(path.dirname(askedAt.source.name), systemId);
        const file = firstFile([beside, from(project.root, systemId)]) ?? beside;
        if (file === own && askedAt.source === catalog) return entities;
        return project.readTextInside(file, askedAt, report);
      },
    };
    return new Reader({ dtd: BUNDLED_DTD, host, catalog, entities }, report);
  });
}

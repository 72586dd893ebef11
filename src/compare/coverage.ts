/** `mldoc check --coverage`: which members a manual describes. */
import type { Report } from '../diagnostics/diagnostic';
import type { ApiModule, Ascription, Named } from '../model/definition';
import { undescribed } from './messages';

export interface Coverage {
  readonly members: number;
  readonly described: number;
}

/** A prototype with no text says no more than the type does. */
function isDescribed({ documentation }: Named): boolean {
  const says = documentation?.description.some(
    ({ prototypes, body }) => body.length > 0 || prototypes.some(({ result }) => result),
  );
  return says ?? false;
}

/** Counts each member where it is written, and not again where its signature is used. */
export function measureCoverage(modules: readonly ApiModule[], report: Report): Coverage {
  const coverage = { members: 0, described: 0 };
  const visit = (ascription: Ascription | undefined, owner: string): void => {
    for (const member of ascription?.members ?? []) {
      if (member.kind === 'include' || member.kind === 'sharing') continue;
      const name = `${owner}.${member.name}`;
      const parts = member.kind === 'datatype' ? member.constructors : [];
      coverage.members++;
      if (isDescribed(member) || (parts.length > 0 && parts.every(isDescribed)))
        coverage.described++;
      else
        report(
          undescribed(member.place, member.kind === 'replication' ? 'datatype' : member.kind, name),
        );
      if (member.kind === 'structure') visit(member, name);
    }
  };
  for (const module of modules) {
    visit(module.parameter, module.name);
    visit(module, module.name);
  }
  return coverage;
}

/** Rounded down, so that only a whole manual shows 100%. */
export function describeCoverage({ members, described }: Coverage): string {
  const share = members === 0 ? 100 : Math.floor((1000 * described) / members) / 10;
  return `${described} of ${members} member${members === 1 ? '' : 's'} described (${share}%)\n`;
}

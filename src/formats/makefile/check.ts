import type { Report } from '../../diagnostics/diagnostic';
import { unfitForMake } from './messages';
import type { Plan } from './plan';

/** Reports each name that no quoting would carry through both make and the shell. */
export function checkNames(plan: Plan, report: Report): void {
  const { bin, flags, folders, masters } = plan;
  const inVariables = [bin, ...flags, ...Object.values(folders), masters.html, masters.latex];
  const inRecipes = plan.sources.map(({ file }) => file);
  for (const name of [
    ...inVariables,
    ...inRecipes,
    plan.index,
    plan.contents,
    plan.root,
    plan.template,
  ]) {
    if (name && /\p{Cc}/u.test(name)) report(unfitForMake(name, 'a control character'));
  }
  for (const name of inVariables) {
    if (name?.includes('\\')) report(unfitForMake(name, 'a backslash'));
    else if (name && name !== name.trim()) report(unfitForMake(name, 'a space at one end'));
  }
}

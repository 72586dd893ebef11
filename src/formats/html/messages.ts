import { type Diagnostic, error, type Place, warning } from '../../diagnostics/diagnostic';
import { MAX_NESTING } from '../../diagnostics/limits';
import { didYouMean } from '../../diagnostics/nearest';

/**
 * A template uses an entity that is neither ML-Doc's nor HTML's, and pages show it as written.
 * docs/templates.md lists the entities; write `&amp;` for a plain ampersand.
 */
export function unknownTemplateEntity(
  place: Place,
  name: string,
  known: readonly string[],
): Diagnostic {
  const spelled = known.map((other) => `&${other};`);
  const longer = known.find((other) => other.split('.').includes(name));
  const help = longer ? `did you mean \`&${longer};\`?` : didYouMean(`&${name};`, spelled);
  return warning('unknown-template-entity', place, `unknown template entity \`&${name};\``, {
    help: help ?? 'write `&amp;` for a plain ampersand',
  });
}

/**
 * `&body;`, `&sidebar;` or `&search;` stands where no markup can, such as in an attribute or a
 * title, and is left out. Move it into the template's body.
 */
export function misplacedTemplateEntity(place: Place, name: string): Diagnostic {
  const message = `\`&${name};\` gives markup, which cannot stand here, so it is left out`;
  return warning('misplaced-template-entity', place, message);
}

/** A template has no `&body;`, so each page's content goes at its end. Put one where it belongs. */
export function templateWithoutBody(place: Place): Diagnostic {
  return warning('template-without-body', place, 'this template has no `&body;`', {
    help: "each page's content goes at the end; write `&body;` where it belongs",
  });
}

/** A template has `&body;` more than once. Anchors must be unique, so only the first is filled. */
export function repeatedTemplateBody(place: Place, first: Place): Diagnostic {
  return warning('repeated-template-body', place, 'a second `&body;` is left out', {
    notes: [{ message: 'the first is here', place: first }],
  });
}

/** A template's elements nest more than 256 deep. Look for end tags that are missing. */
export function templateTooDeep(place: Place): Diagnostic {
  return error('template-too-deep', place, `elements nest more than ${MAX_NESTING} deep here`);
}

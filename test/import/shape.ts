import { parseProgram } from '../../src/syntax/sml/parse-program';

/** The syntax of some SML, without its positions, comments and redundant parentheses. */
export function shapeOf(text: string) {
  const { declarations } = parseProgram({ name: 'a.sml', text }, ({ message }) => {
    throw new Error(`${message} in\n${text}`);
  });
  const isPosition = (key: string) => ['start', 'end', 'offset'].includes(key);
  return JSON.parse(
    JSON.stringify(declarations, (key, value) => (isPosition(key) ? undefined : value)),
  );
}

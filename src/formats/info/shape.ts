/**
 * Checks that parsed JSON has the shape that its reader expects. A schema library would do this
 * too, but loading one takes longer than a whole run of `html-gen`.
 */
import { MAX_NESTING } from '../../diagnostics/limits';

export type Shape = (value: unknown, depth: number) => boolean;

export const string: Shape = (value) => typeof value === 'string';
export const number: Shape = (value) => Number.isSafeInteger(value);
export const boolean: Shape = (value) => typeof value === 'boolean';

export function oneOf(...values: readonly unknown[]): Shape {
  return (value) => values.includes(value);
}

export function optional(shape: Shape): Shape {
  return (value, depth) => value === undefined || shape(value, depth);
}

export function anyOf(...shapes: readonly Shape[]): Shape {
  return (value, depth) => shapes.some((shape) => shape(value, depth));
}

export function list(shape: Shape): Shape {
  return (value, depth) => Array.isArray(value) && value.every((item) => shape(item, depth));
}

export function tuple(...shapes: readonly Shape[]): Shape {
  return (value, depth) =>
    Array.isArray(value) && shapes.every((shape, at) => shape(value[at], depth));
}

/** Other fields are allowed, so that a later release may add some. */
export function record(fields: Readonly<Record<string, Shape>>): Shape {
  const entries = Object.entries(fields);
  return (value, depth) =>
    typeof value === 'object' &&
    value !== null &&
    entries.every((field) => field[1]((value as Record<string, unknown>)[field[0]], depth));
}

/** For a shape that holds itself, to a depth that is limited. */
export function lazy(shape: () => Shape): Shape {
  return (value, depth) => depth < MAX_NESTING && shape()(value, depth + 1);
}

/** Callers in JavaScript have no compiler. A wrong call throws a `TypeError` that names the argument. */
import { FORMAT_NAMES } from '../build/load-formats';
import { CONVENTIONS } from '../project/settings/schema';
import type { BuildOptions, LoadOptions } from './types';

function describe(value: unknown): string {
  if (typeof value === 'string') return JSON.stringify(value);
  if (typeof value === 'function') return 'a function';
  if (typeof value !== 'object' || value === null) return String(value);
  return Array.isArray(value) ? 'an array' : 'an object';
}

function refuse(name: string, wanted: string, value: unknown): never {
  throw new TypeError(`\`${name}\` must be ${wanted}, not ${describe(value)}`);
}

export function checkString(name: string, value: unknown): void {
  if (typeof value !== 'string') refuse(name, 'a string', value);
}

/** `strings` names the options that must be strings if they are set. */
export function checkOptions<T extends object>(options: T, ...strings: (keyof T & string)[]): void {
  if (typeof options !== 'object' || options === null || Array.isArray(options)) {
    refuse('options', 'an object', options);
  }
  for (const name of strings) {
    // `flag && 'file'` is a common way to leave one unset.
    if (options[name]) checkString(`options.${name}`, options[name]);
  }
}

export function checkedSources(source: string | readonly string[]): readonly string[] {
  if (typeof source === 'string') return [source];
  if (!Array.isArray(source)) refuse('folder', 'a string', source);
  const list: readonly string[] = source;
  list.forEach((each, at) => checkString(`source[${at}]`, each));
  return list.length > 0 ? list : ['.'];
}

export function checkLoadOptions(options: LoadOptions): void {
  checkOptions(options, 'config', 'files', 'out');
  const { comments, pathVariables = {} } = options;
  if (comments && !CONVENTIONS.includes(comments))
    refuse('options.comments', `one of ${CONVENTIONS.join(', ')}`, comments);
  if (Object.prototype.toString.call(pathVariables) !== '[object Object]')
    refuse('options.pathVariables', "a plain object, such as { LIB: '../lib' }", pathVariables);
  for (const [name, value] of Object.entries(pathVariables))
    checkString(`options.pathVariables.${name}`, value);
}

export function checkBuildOptions(options: BuildOptions): void {
  checkOptions(options);
  const { formats = [], theme } = options;
  if (!Array.isArray(formats)) refuse('options.formats', "an array, such as ['html']", formats);
  for (const name of formats as unknown[]) {
    if (FORMAT_NAMES.some((known) => known === name)) continue;
    const known = FORMAT_NAMES.join(', ');
    throw new TypeError(`unknown format: ${String(name)}; \`options.formats\` may hold ${known}`);
  }
  if (theme && theme !== 'default') refuse('options.theme', "'default'", theme);
}

/** The most hits to give. As on the command line, 0 stands for all. */
export function checkedLimit(limit: number): number {
  const isCount = limit === Infinity || (Number.isInteger(limit) && limit >= 0);
  if (!isCount) refuse('options.limit', 'a whole number, or 0 for all', limit);
  return limit || Infinity;
}

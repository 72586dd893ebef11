/** The bodies of a file: the runs of specifications or declarations in which comments stand. */
import { addTo } from '../../base/lists';
import type { Source } from '../../diagnostics/source';
import type { Env } from '../../statics/env';
import { nextToken, type Token } from '../../syntax/sml/lexer';
import type {
  Dec,
  Extent,
  Identifier,
  ModuleDec,
  Program,
  SigBody,
  SigExp,
  Spec,
  StrExp,
  Struct,
} from '../../syntax/sml/syntax';
import { isModule, leavesOf } from '../../syntax/sml/syntax';
import type { Type } from '../../syntax/sml/type';
import type { Remarks } from './comments/remarks';

export interface Body {
  readonly node: SigBody | Struct;
  readonly outer?: Body;
  /** The outermost module around it. The file's own body has none. */
  readonly module?: ModuleDec;
}

/** For each body and each specification or declaration in a file, the body that it is or is in. */
export function indexBodies(program: Program): Map<object, Body> {
  const index = new Map<object, Body>();
  const inSignature = (node: SigExp, outer: Body | undefined, module: ModuleDec): void => {
    if (node.kind === 'named') return;
    const body = { node, outer, module };
    index.set(node, body);
    for (const spec of node.specs) {
      index.set(spec, body);
      if ('signature' in spec) inSignature(spec.signature, body, module);
    }
  };
  const inStruct = (node: Struct, outer?: Body, module?: ModuleDec): void => {
    const body = { node, outer, module };
    index.set(node, body);
    const around = module && body;
    for (const dec of leavesOf(node.declarations)) {
      index.set(dec, body);
      if (!isModule(dec)) continue;
      if (dec.kind === 'signature') inSignature(dec.signature, around, module ?? dec);
      else inStructure(dec.body, around, module ?? dec);
      for (const { signature } of dec.kind === 'functor' ? dec.parameters : [])
        inSignature(signature, around, module ?? dec);
    }
  };
  const inStructure = (node: StrExp, outer: Body | undefined, module: ModuleDec): void => {
    if (node.kind === 'struct' || node.kind === 'let')
      inStruct(
        node.kind === 'struct' ? node : { ...node, kind: 'struct', end: node.body.start },
        outer,
        module,
      );
    if (node.kind === 'ascribed') inSignature(node.signature, outer, module);
    const inner = node.kind === 'application' ? node.arguments : 'body' in node ? [node.body] : [];
    for (const each of inner) inStructure(each, outer, module);
  };
  inStruct({
    kind: 'struct',
    declarations: program.declarations,
    start: 0,
    end: program.source.text.length,
  });
  return index;
}

/** A declaration as the specification that it amounts to, and the places of the names that it binds. */
export interface Standing {
  readonly spec: Spec;
  readonly names: readonly number[];
}

/** Enough of a binding to hold the names that it binds. */
const HEAD = 300;

/** The names in the pattern of a `val`, or the name of a `fun`, in code that is not elaborated. */
export function valuesIn(
  source: Source,
  { start, end }: Extent,
  isFunction: boolean,
): Identifier[] {
  const head: Token[] = [];
  const text = source.text.slice(0, Math.min(end, start + HEAD));
  for (
    let token = nextToken(text, start);
    token && (token = nextToken(text, token.end));
    head.push(token)
  )
    if (token.text === '=' || token.text === ':') break;
  const names = head.filter(({ kind }) => kind === 'identifier');
  let depth = 0;
  const infix = head.find(({ kind, text }) => {
    if (kind === 'punctuation')
      depth += Number('([{'.includes(text)) - Number(')]}'.includes(text));
    return depth === 0 && kind === 'identifier' && (!/^\w/.test(text) || head[0]?.text === '(');
  });
  const name = infix ?? (head[0]?.text === '(' ? undefined : names[0]);
  return isFunction ? (name ? [name] : []) : names;
}

/** The names that one binding of a `val` or a `fun` binds. */
type Binds = (dec: Dec, binding: Extent) => readonly Identifier[];

/** `env` has what a body binds. */
export function bindsIn(env: Env): Binds {
  const bound = new Map<object, Identifier[]>();
  for (const [, { origin }] of env.entries('value')) addTo(bound, origin.node, origin.name);
  return (dec, { start, end }) =>
    (bound.get(dec) ?? []).filter((each) => each.start >= start && each.start < end);
}

/**
 * Comments attach to declarations as they do to specifications. `typeOf` gives a value's type,
 * which tells a sample use of it from a sentence.
 */
export function specsOf(
  { declarations }: Struct,
  binds: Binds,
  remarks: Remarks,
  typeOf: (name: string) => Type | undefined,
): Standing[] {
  const skipped = ({ start, end }: Extent): Standing => ({
    spec: { kind: 'skipped', start, end },
    names: [],
  });

  const standing = (dec: Dec): Standing[] => {
    const { start, end } = dec;
    if ('shown' in dec) {
      const inside = (dec.kind === 'abstype' ? dec.hidden : []).flatMap(standing);
      const hidden = dec.kind === 'local' ? dec.hidden.map(skipped) : inside;
      const shown = dec.shown.flatMap(standing);
      const [only, second] = shown;
      // A comment above `local` is about what it is for, if that is one thing with no comment.
      const isSole = dec.kind === 'local' && only?.spec.kind === 'value' && !second;
      const isBare =
        remarks.between(hidden.at(-1)?.spec.end ?? start, only?.spec.start ?? end).length === 0;
      if (!isSole || !isBare || !only.spec.type) return [...hidden, ...shown];
      return [
        {
          ...only,
          spec: { ...only.spec, type: { ...only.spec.type, start, end: start }, start, end },
        },
      ];
    }
    if (dec.kind === 'values') {
      return (dec.bindings.length > 0 ? dec.bindings : [dec]).map((binding) => {
        const names = binds(dec, binding);
        const [name] = names;
        if (!name) return skipped(binding);
        const type = typeOf(name.text);
        const { start, end } = binding;
        const head = { start, end: start };
        const spec: Spec = type
          ? { kind: 'value', name, type: { type, start, end: start }, start, end }
          : { kind: 'verbatim', name, head, start, end };
        return { spec, names: names.map((each) => each.start) };
      });
    }
    if (dec.kind === 'open') return [skipped(dec)];
    const spec: Spec = isModule(dec)
      ? { kind: 'verbatim', name: dec.name, head: dec.name, start, end }
      : dec;
    return [{ spec, names: namesIn(spec) }];
  };
  return declarations.flatMap(standing);
}

/** Where the names that a specification binds start, but for those of constructors. */
export function namesIn(spec: Spec): number[] {
  if (spec.kind === 'fixity') return spec.names.map(({ start }) => start);
  return 'name' in spec && spec.name ? [spec.name.start] : [];
}

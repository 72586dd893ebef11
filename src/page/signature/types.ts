/** Types, broken over lines where they do not fit. */
import type { TypeExpression } from '../../model/module';
import type { RecordType, Type, TypeConstructor } from '../../syntax/sml/type';
import { TypeComments } from './type-comments';
import type { Lines } from './lines';

/** How tightly each form binds. */
const BINDING = { function: 0, tuple: 1, constructor: 2, record: 2, variable: 2 } as const;

/** The room that is left after `type` on one line. It stops counting once there is none. */
function roomAfter(type: Type, room: number, least = 0): number {
  if (room < 0) return room;
  if (BINDING[type.kind] < least) return roomAfter(type, room - 2);
  const after = (types: readonly Type[], start: number, gap: number, binding: number): number => {
    let left = start + gap;
    for (const each of types) if ((left = roomAfter(each, left - gap, binding)) < 0) break;
    return left;
  };
  switch (type.kind) {
    case 'variable':
      return room - type.name.length;
    case 'constructor': {
      const count = type.arguments.length;
      if (count === 0) return room - type.name.length;
      const start = room - type.name.length - (count > 1 ? 3 : 1);
      return after(type.arguments, start, 2, count > 1 ? 0 : BINDING.constructor);
    }
    case 'tuple':
      return after(type.items, room, 3, BINDING.constructor);
    case 'record': {
      let left = room;
      for (const field of type.fields) {
        if ((left = roomAfter(field.type, left - field.label.length - 5)) < 0) break;
      }
      return type.fields.length > 0 ? left : room - 2;
    }
    case 'function':
      return roomAfter(type.to, roomAfter(type.from, room - 4, BINDING.tuple));
  }
}

export function fitsOnLine({ type }: TypeExpression, room: number): boolean {
  return roomAfter(type, room) >= 0;
}

export function widthOf({ type }: TypeExpression, most: number): number {
  return most - roomAfter(type, most);
}

/** A record that opens on the line it is on, and so needs almost no room there. */
function startsWithRecord(type: Type): boolean {
  if (type.kind !== 'constructor') return type.kind === 'record';
  const [only, second] = type.arguments;
  return only !== undefined && !second && startsWithRecord(only);
}

class TypeWriter {
  constructor(
    private readonly out: Lines,
    private readonly references: TypeExpression['references'],
    private readonly comments: TypeComments,
  ) {}

  /** `tail` is the width of what must follow on the same line. */
  write(type: Type, tail: number, least = 0): void {
    const { out } = this;
    if (BINDING[type.kind] < least) {
      out.put('(');
      this.write(type, tail + 1);
      out.put(')');
      return;
    }
    switch (type.kind) {
      case 'variable':
        this.comments.beforeName();
        return void out.put({ text: type.name, role: 'type-variable' });
      case 'constructor':
        return this.application(type, tail);
      case 'tuple':
        return this.series(type.items, '*', tail, BINDING.constructor);
      case 'record':
        return this.record(type, tail);
      case 'function':
        return this.arrows(type, tail);
    }
  }

  /** Where the lines of what starts here go on. Far to the right, they would have no room. */
  private hang(offset: number): number {
    const { column, indent, width } = this.out;
    return column + offset <= width * 0.45 ? column + offset : indent + 4;
  }

  private fits(type: Type, room: number, least = 0): boolean {
    return roomAfter(type, room, least) >= 0;
  }

  private application(type: TypeConstructor, tail: number): void {
    const { out } = this;
    const [first, second] = type.arguments;
    const hang = this.hang(2);
    if (first && second) {
      out.put('(');
      this.series(type.arguments, ',', 1, 0);
      out.put(')');
    } else if (first) {
      this.write(first, type.name.length + 1 + tail, BINDING.constructor);
    }
    if (first && type.name.length + 1 > out.room && out.column > hang + 4) out.start(hang);
    else if (first) out.put(' ');
    this.comments.beforeName();
    const reference = this.references?.get(type.offset ?? -1);
    out.put({ text: type.name, use: { kind: 'type', reference } });
  }

  private series(items: readonly Type[], sign: '*' | ',', tail: number, least: number): void {
    const { out } = this;
    const hang = this.hang(sign === '*' ? 1 : 0);
    items.forEach((item, at) => {
      const after = at === items.length - 1 ? tail : 0;
      if (at > 0) {
        this.comments.trailing();
        if (sign === ',') out.put(',');
        const stays = this.fits(item, out.room - after - (sign === '*' ? 3 : 1), least);
        if (stays) out.put(' ');
        else out.start(hang);
        if (sign === '*') out.put('* ');
      }
      this.write(item, after, least);
    });
  }

  private record(type: RecordType, tail: number): void {
    const { out } = this;
    const { indent } = out;
    const flat =
      type.fields.length === 0 ||
      (this.fits(type, out.room - Math.min(tail, 12)) && !this.comments.touch(type));
    out.put('{');
    type.fields.forEach((field, at) => {
      if (at > 0) out.put(flat ? ', ' : ',');
      if (!flat) {
        this.comments.trailing();
        this.comments.leading(indent + 4);
        out.start(indent + 4);
      }
      this.comments.beforeName();
      out.put(`${field.label} : `);
      this.write(field.type, flat ? 0 : 1);
    });
    if (!flat) {
      this.comments.trailing();
      out.start(indent + 2);
    }
    out.put('}');
  }

  private arrows(whole: Type, tail: number): void {
    const { out } = this;
    let hang = this.hang(2);
    let type = whole;
    for (; type.kind === 'function'; type = type.to) {
      const lines = out.lines.length;
      this.write(type.from, 0, BINDING.tuple);
      const closedRecord = out.lines.length > lines && type.from.kind === 'record';
      this.comments.trailing();
      if (closedRecord) hang = out.indent + 2;
      const next = type.to.kind === 'function' ? type.to.from : type.to;
      const opensRecord = startsWithRecord(next) && !this.fits(next, out.width - hang - 3);
      const room = out.room - 4 - (next === type.to ? tail : 0);
      const stays = opensRecord
        ? out.room >= 5
        : closedRecord || this.fits(next, room, BINDING.tuple);
      if (stays) out.put(' -> ');
      else out.start(hang).put('-> ');
    }
    this.write(type, tail);
  }
}

export function writeType(out: Lines, { type, references, comments }: TypeExpression): void {
  const pending = new TypeComments(out, comments);
  new TypeWriter(out, references, pending).write(type, 0);
  pending.finish();
}

/** Those of a type being defined, and the blank after them. */
export function writeParameters(out: Lines, parameters: readonly string[]): void {
  if (parameters.length > 1) out.put('(');
  parameters.forEach((text, at) => {
    if (at > 0) out.put(', ');
    out.put({ text, role: 'type-variable' });
  });
  if (parameters.length > 0) out.put(parameters.length > 1 ? ') ' : ' ');
}

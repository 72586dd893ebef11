/** One ML-Doc file. */
import type { Source, Span } from '../diagnostics/source';
import type { Module } from './module';
import type { Name } from './name';
import type { Block, Inline } from './text';

export interface Document {
  /** Below the ML-Doc folder, with `/` and no extension: `Util/fifo`. It names every output. */
  readonly path: string;
  readonly source: Source;
  readonly title: Name;
  readonly authors: readonly Author[];
  readonly copyrights: readonly Copyright[];
  readonly version?: Version;
  readonly parts: readonly Part[];
  /** Present where it stands for SML that readers can go on to. */
  readonly code?: Code;
  /** Present where the site has more packages than one, dependencies included. */
  readonly package?: PackageOf;
}

/** Its pages share one of these. */
export interface PackageOf {
  readonly name: string;
  readonly version?: string;
  /** The packages whose modules it can name, the nearest first. */
  readonly needs: readonly string[];
  /** It is shown only because another mentions it, and is no part of what is documented. */
  readonly isDependency?: boolean;
  /** The address of a dependency's own site, which has the page in place of this site. */
  readonly site?: string;
}

export interface Code {
  /** The files that a library's pages lead to, each with its path in the library. They share this. */
  readonly paths: ReadonlyMap<Source, string>;
  /** Those that this page brings into the site. */
  readonly own: readonly Source[];
}

export interface CalendarDate {
  readonly year: number;
  /** From 1 to 12. */
  readonly month?: number;
  readonly day?: number;
}

export interface Author {
  readonly name: string;
  readonly email?: string;
  readonly date?: CalendarDate;
}

export interface Copyright {
  readonly owner: string;
  readonly year: number;
}

export interface Version {
  readonly id?: string;
  readonly date: CalendarDate;
}

export type Part = Section | Interface | Inclusion;

export interface Headed {
  readonly heading: readonly Inline[];
  /** The heading without its markup. */
  readonly title: Name;
  readonly label?: Name;
  readonly span: Span;
}

export interface Section extends Headed {
  readonly kind: 'section';
  readonly numbered: boolean;
  readonly inContents: boolean;
  readonly body: readonly Block[];
  readonly parts: readonly Part[];
}

export interface Interface extends Headed {
  readonly kind: 'interface';
  /** One reference each. */
  readonly seeAlso: readonly Inline[];
  readonly introduction: readonly Block[];
  readonly module: Module;
  readonly discussion: readonly Block[];
}

export interface Inclusion {
  readonly kind: 'inclusion';
  /** As written: relative to the including file. */
  readonly file: string;
  /** What to say of the page, in place of its first sentence. */
  readonly summary?: string;
  readonly span: Span;
}

/** Every part at any depth, in source order. */
export function allParts(parts: readonly Part[]): Part[] {
  return parts.flatMap((part) =>
    part.kind === 'section' ? [part, ...allParts(part.parts)] : part,
  );
}

export function interfacesOf(document: Document): Interface[] {
  return allParts(document.parts).filter((part) => part.kind === 'interface');
}

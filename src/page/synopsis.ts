/** The lines that declare an interface's modules. */
import { moduleAnchor } from '../manual/anchors';
import type { Functor, Instance, Module, SignatureExpression, Status } from '../model/module';
import { specificationsOf, TOP_LEVEL } from '../model/module';
import type { Name } from '../model/name';
import { Lines } from './signature/lines';
import { signatureWord, writeElidedBody, writeRealisations } from './signature/specifications';
import { anchored, identifier, linked, text, token } from './build';
import type { PageContext } from './context';
import { identifierEntry } from './index-entries';
import type { Listing } from './listing';
import type { CodeLine, PageModule } from './page';

export class Synopsis {
  readonly lines: CodeLine[] = [];
  readonly modules: PageModule[] = [];
  /** The anchors of each instance that is described, which go to its description. */
  readonly described = new Map<Name, string[]>();

  constructor(
    private readonly page: PageContext,
    private readonly listing: Listing,
    module: Module,
  ) {
    const { name, status } = module;
    if (name.text === TOP_LEVEL) {
      this.modules.push({ kind: module.kind, name: TOP_LEVEL, status });
      return;
    }
    if (module.kind === 'signature') {
      this.declare('signature', name, status);
      const alias = module.body.name;
      if (alias && alias.text !== name.text) {
        this.declare('signature', alias, status, (out) =>
          out.put(' = ').put({ text: name.text, use: { kind: 'signature' } }),
        );
      }
      for (const instance of module.instances) this.instance(instance, name, module.body);
      return;
    }
    const signatures =
      module.kind === 'functor'
        ? [module.parameter.signature, module.signature]
        : [module.signature];
    for (const signature of signatures) {
      if (signature.kind === 'body' && signature.name)
        this.declare('signature', signature.name, status);
    }
    const before = this.modules.length;
    this.declare(module.kind, name, status, (out) => {
      if (module.kind === 'functor') this.parameter(out, module);
      this.ascription(out, module.opaque, module.signature, status);
    });
    this.modules.unshift(...this.modules.splice(before));
  }

  private declare(
    kind: PageModule['kind'],
    name: Name,
    status?: Status,
    writeRest?: (out: Lines) => void,
    isDescribed = false,
  ): void {
    const { page } = this;
    const anchors = page.anchors.claim([moduleAnchor(kind, name.spelling)]);
    // The original anchors `OS.Process` as `Process`.
    const short = name.spelling.slice(name.spelling.lastIndexOf('.') + 1);
    if (anchors.length > 0) page.anchors.alias(anchors, moduleAnchor(kind, short));
    this.modules.push({ kind, name: name.text, status });

    const out = new Lines(page.options.width);
    out.start(0).skip(kind.length + 1 + name.text.length);
    if (writeRest) writeRest(out);
    if (kind === 'signature') writeStatus(out, status);
    const [first, ...rest] = this.listing.lines(out.lines, 'specification');
    if (isDescribed) this.described.set(name, anchors);
    const entry = isDescribed ? anchors[0] : undefined;
    const head = [
      ...(isDescribed ? [] : anchored(anchors)),
      token('keyword', kind),
      text(' '),
      ...identifierEntry(page, name.text, kind, 'specification'),
      ...linked(
        entry === undefined ? undefined : page.linkHere(entry),
        identifier(name.text, (part) => token('defined-name', part)),
      ),
    ];
    this.lines.push({
      indent: 0,
      content: [...head, ...(first?.content ?? [])],
      source: page.options.source?.(name.span),
    });
    for (const line of rest) this.lines.push(line);
  }

  private instance(
    { name, status, opaque, realisations, description }: Instance,
    signature: Name,
    body: SignatureExpression,
  ): void {
    this.declare(
      'structure',
      name,
      status,
      (out) => {
        out.put(opaque ? ' :> ' : ' : ').put(signature.text);
        writeStatus(out, status);
        writeRealisations(out, body, 2, realisations);
      },
      description.length > 0,
    );
  }

  private parameter(out: Lines, { parameter: { name, signature } }: Functor): void {
    out.put(' (');
    if (name) out.put(`${name.text} : `);
    if (name || signature.name) writeSignature(out, signature);
    else if (signature.kind === 'body' && specificationsOf(signature).length > 0) out.put('...');
    writeRealisations(out, signature, 4);
    out.put(')');
  }

  private ascription(
    out: Lines,
    opaque: boolean,
    signature: SignatureExpression,
    status?: Status,
  ): void {
    const fits = out.lines.length === 1 && (signature.name?.text.length ?? 11) + 4 <= out.room;
    (fits ? out.put(' ') : out.start(2)).put(opaque ? ':> ' : ': ');
    writeSignature(out, signature);
    writeStatus(out, status);
    writeRealisations(out, signature, fits ? 2 : 4);
  }
}

function writeSignature(out: Lines, signature: SignatureExpression): void {
  if (signature.kind === 'named') out.put(signatureWord(signature));
  else if (signature.name) out.put(signature.name.text);
  else writeElidedBody(out);
}

/** A required module is the rule, and goes unremarked. */
function writeStatus(out: Lines, status: Status | undefined): void {
  if (!status || status === 'required') return;
  (out.room < 16 ? out.start(4) : out.put('  ')).comment(status.toUpperCase());
}

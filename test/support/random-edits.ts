import fs from 'node:fs';
import path from 'node:path';
import { GeneratedManual } from '../../bench/manual';
import { Workspace } from './workspace';

export const EDIT_KINDS = ['text', 'rename', 'retype', 'retitle', 'add', 'move', 'delete'] as const;
export type EditKind = (typeof EDIT_KINDS)[number];

/**
 * A generated manual in a workspace, and seeded edits of it. It never has an error, but a
 * reference to what was renamed or deleted stays, so an edit changes pages that it does not touch.
 */
export class EditedManual {
  readonly workspace: Workspace;
  private readonly manual: GeneratedManual;
  private files: Map<string, string>;
  private unused: EditKind[] = [];
  private count = 0;

  constructor(seed: number, pages = 10) {
    this.manual = new GeneratedManual(pages, seed);
    this.files = this.manual.files();
    this.workspace = new Workspace(Object.fromEntries(this.files));
  }

  /** Makes one edit on disk. Every kind comes once, in random order, before any comes again. */
  edit() {
    if (this.unused.length === 0) this.unused = [...EDIT_KINDS];
    const [kind] = this.unused.splice(this.manual.random.below(this.unused.length), 1);
    this.change(kind);
    const before = this.files;
    this.files = this.manual.files();
    const written = [...this.files.keys()].filter((f) => this.files.get(f) !== before.get(f));
    const removed = [...before.keys()].filter((file) => !this.files.has(file));
    this.workspace.remove(...removed);
    for (const file of written) this.save(file);
    return { kind, written, removed };
  }

  /** What `mldoc build` writes in these folders for the sources as they are now, from nothing. */
  cleanBuild(...folders: string[]) {
    const fresh = new Workspace(Object.fromEntries(this.files));
    expect(fresh.mldoc('build').status).toBe(0);
    return fresh.snapshot(...folders);
  }

  /** In one step: a server that read a half-written file would be right to report an error. */
  private save(file: string) {
    const { workspace } = this;
    workspace.write('.saving', this.files.get(file)!);
    fs.mkdirSync(path.dirname(workspace.path(file)), { recursive: true });
    fs.renameSync(workspace.path('.saving'), workspace.path(file));
  }

  private change(kind: EditKind) {
    const { manual } = this;
    const { random, modules } = manual;
    const sources = [...this.files.values()].join('');
    const mentions = [...sources.matchAll(/<VALREF STRID="(\w+)"\/(\w+)\//g)].flatMap(
      ([, of, name]) => {
        const module = modules.find((each) => each.name === of);
        const member = module?.members.find((each) => each.name === name);
        return module && member ? [{ module, member }] : [];
      },
    );
    // Something that another page refers to, while there is such a thing.
    const anyModule = random.pick(modules);
    const { module, member } =
      mentions.length > 0
        ? random.pick(mentions)
        : { module: anyModule, member: anyModule.members[0] };
    const number = ++this.count;
    switch (kind) {
      case 'text':
        member.text = `It is in revision ${number}. ${manual.paragraph(1)}`;
        module.intro = `This is revision ${number}. ${manual.paragraph(1)}`;
        break;
      case 'rename':
        member.name = `${manual.memberName()}${number}`;
        break;
      case 'retype':
        member.type = `{revision${number} : int} -> ${manual.type()}`;
        break;
      case 'retitle':
        module.title = `Revision ${number} of ${module.name}`;
        break;
      case 'add':
        manual.addModule();
        break;
      case 'move':
        module.path = `${random.pick(manual.chapters)}/moved-${number}`;
        break;
      case 'delete':
        modules.splice(modules.indexOf(module), 1);
        break;
    }
  }
}

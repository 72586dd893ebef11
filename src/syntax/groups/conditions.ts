/** The `#if` lines of a CM description. */
import type { Report } from '../../diagnostics/diagnostic';
import type { Span } from '../../diagnostics/source';
import { evaluate } from './evaluate';
import { badDescription } from './messages';

/** Follows the directives of one file, in order. */
export class Conditions {
  private readonly open: { span: Span; isActive: boolean; isSettled: boolean }[] = [];

  constructor(private readonly report: Report) {}

  get isActive(): boolean {
    return this.open.at(-1)?.isActive ?? true;
  }

  /** `line` has no comments. */
  follow(line: string, span: Span): void {
    const [, keyword = '', rest = ''] = /^#\s*([a-z]*)(.*)/s.exec(line) ?? [];
    if (keyword === 'if') this.open.push({ span, isActive: false, isSettled: !this.isActive });
    const branch = this.open.at(-1);
    if (keyword === 'error' || keyword === 'line') return;
    if (!['if', 'elif', 'else', 'endif'].includes(keyword)) {
      this.report(badDescription(span, `\`#${keyword}\` is not a directive of CM`));
    } else if (!branch) this.report(badDescription(span, `this \`#${keyword}\` has no \`#if\``));
    else if (keyword === 'endif') this.open.pop();
    else {
      const value = branch.isSettled ? 0 : keyword === 'else' ? 1 : evaluate(rest, () => true);
      if (Number.isNaN(value)) this.report(badDescription(span, 'cannot read this condition'));
      branch.isActive = Boolean(value);
      branch.isSettled ||= branch.isActive;
    }
  }

  finish(): void {
    for (const { span } of this.open)
      this.report(badDescription(span, 'this `#if` has no `#endif`'));
  }
}

/** SMLDoc's comments are HTML. The elements that they use have a spelling in Markdown too. */
import { fencedIn } from './fences';

const SIGN = /^ *(?:<p>|<pre>|<[ou]l>|@(?:params?|return|throws|author|version) )|\{@link /im;

const SPELLINGS: readonly (readonly [RegExp, string])[] = [
  [/ ?(?:<\/?(?:p|[ou]l)>|<br ?\/?>) ?/gi, '\n\n'],
  [/^ *<li> ?|<li> ?/gi, '\n- '],
  [/<\/li>/gi, ''],
  [/<(b|strong)>([^<]+)<\/\1>/gi, '**$2**'],
  [/<(i|em|var)>([^<]+)<\/\1>/gi, '*$2*'],
  [/<a href="(https?:[^"<]+)">([^<]+)<\/a>/gi, '[$2]($1)'],
  [/^@version \$(?:Id|Revision)\b.*/g, ''],
  [/&lt;/g, '<'],
  [/&gt;/g, '>'],
  [/&amp;/g, '&'],
];

/** Any other comment stays as it is: there, a tag is more likely spoken of than meant. */
export function withoutHtml(lines: readonly string[]): readonly string[] {
  if (!lines.some((line) => SIGN.test(line))) return lines;
  // Entities stand for characters in `<pre>` too.
  const fenced = fencedIn(lines.map((line) => line.replace('<pre>', '')));
  return lines.flatMap((line, at) => {
    if (fenced[at] || /`[^`<]*</.test(line)) return line;
    return SPELLINGS.reduce((text, [html, plain]) => text.replace(html, plain), line)
      .split('\n')
      .map((each) => each.trimEnd());
  });
}

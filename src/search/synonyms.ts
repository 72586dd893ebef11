/** What libraries call the same operation, folded as names are. A reader types the one they know. */
const GROUPS = [
  'find lookup',
  'length size numitems count',
  'member contains mem indomain',
  'insert add put',
  'remove delete',
  'tolist listitems elements contents',
  'app iter foreach',
  'foldl fold foldleft reduce',
  'foldr foldright',
  'rev reverse',
  'exists any',
  'all forall every',
].map((group) => group.split(' '));

export function synonymsOf(folded: string): readonly string[] {
  return GROUPS.find((group) => group.includes(folded)) ?? [];
}

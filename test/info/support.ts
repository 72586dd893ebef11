/**
 * What an info file says in the original format, one fact a line. It shares no code with our
 * reader, so that it can judge both the reader and the writer.
 */
export function factsOf(text: string) {
  const tokens = text.replace(/^#.*/gm, '').match(/"[^"]*"|[[\];]|[^\s[\];"]+/g) ?? [];
  const facts: string[] = [];
  let at = 0;
  const take = () => tokens[at++];
  const isKeyword = (token = '') => /^@[A-Z]/.test(token);
  const group = () => {
    const start = at;
    let depth = 0;
    do depth += { '[': 1, ']': -1 }[take()] ?? 0;
    while (depth > 0);
    return tokens.slice(start, at).join(' ');
  };
  const sig = (owner: string) => {
    if (tokens[at] !== '[') return void facts.push(`${owner} : ${take()}`);
    facts.push(`${owner} : sig`);
    take();
    for (let list = ''; tokens[at] !== ']';) {
      const token = take();
      if (token === '@STRUCTURE') sig(`${owner}.${take()}`);
      else if (['@TYPES', '@VALS', '@EXCEPTIONS'].includes(token)) list = token;
      else if (!isKeyword(token)) facts.push(`${owner} ${list} ${token}`);
      else {
        const name = take();
        const constructors = tokens[at] === '[' ? group().split(' ').sort().join(' ') : '';
        facts.push(`${owner} ${token} ${name} ${constructors}`);
      }
    }
    take();
  };
  for (let list = ''; at < tokens.length;) {
    if (tokens[at] === '[') {
      facts.push(`${list} ${group()}`);
      continue;
    }
    list = take();
    if (!['@SIGNATURE', '@STRUCTURE', '@FUNCTOR'].includes(list)) continue;
    const name = `${list} ${take()}`;
    facts.push(name);
    if (!tokens[at]?.startsWith('"')) continue;
    const owner = `${name} ${take()}`;
    if (list === '@FUNCTOR') sig(`${owner} argument`);
    sig(owner);
  }
  return facts.sort();
}

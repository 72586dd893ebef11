/** Prose that does not say what a thing is: notes to self, credits and addresses. */

const TO_SELF = /^[!?]{2}|^(?:TODO|FIXME|XXX|HACK|[A-Z]+_NOTE)\b|^(?:[Tt]o ?do|[Ff]ixme) ?[:-]/;

const TAKEN = String.raw`(?:\w+ly )?(?:(?:adapted|derived|taken|ported|copied|borrowed) from|(?:written|contributed|modified) by|inspired by)`;
const MAY_BE_CREDIT = /(?:ed|en) (?:from|by|on|upon)|thanks to/i;
const CREDIT = new RegExp(
  `^(?:(?:this|the) (?:[\\w-]+ )?(?:code|file|implementation|module|port|library|version) (?:is|was|has been) (?:${TAKEN}|(?:\\w+ly )?based (?:up)?on)|${TAKEN}|originally based on|thanks to)\\b`,
  'i',
);
/** "Based on the flag, it returns..." is no credit. */
const BASED_ON = /^Based (?:up)?on (?:the |an? )?(?:["“\p{Lu}]|(?:code|paper|ideas?|work)\b)/u;

const ADDRESS =
  /^(?:[Ss]ee(?: also)?:? )?<?https?:\/\/\S+$|^(?:\S+ ){0,8}[<(]?[\w.+-]+@[\w-]+(?:\.[\w-]+)*\.[a-z]{2,}\W*$|^.{0,120}, [A-Z]{2} +\d{5}\b/;

/** Far enough to tell, which keeps the patterns linear. */
const REACH = 300;

export function isNoteToSelf(text: string): boolean {
  return TO_SELF.test(text);
}

export function isAside(whole: string): boolean {
  const text = whole.slice(0, REACH);
  // A sentence may give a mail address as an example.
  const isAddress =
    ADDRESS.test(text) && (/http|\d{5}/.test(text) || !/ [a-z]+ [a-z]+ /.test(text));
  // Most runs need not compile the patterns for credits, which takes milliseconds.
  const isCredit = MAY_BE_CREDIT.test(text) && (CREDIT.test(text) || BASED_ON.test(text));
  return isNoteToSelf(text) || isCredit || isAddress;
}

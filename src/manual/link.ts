/** Where a resolved reference leads. Anchors are as defined, with no URL escapes. */
export type Link =
  | { readonly kind: 'local'; readonly page: string; readonly anchor?: string }
  | { readonly kind: 'external'; readonly url: string };

const UNSAFE_IN_URL = /[^\w.~:@!$()*+,;=/-]+/g;

/** A path or an anchor as a URL has it. `:` and `@` stay, as in the links that the web has. */
export function escapeUrlPart(text: string): string {
  if (!UNSAFE_IN_URL.test(text)) return text;
  return text.replace(UNSAFE_IN_URL, (run) =>
    encodeURIComponent(run.replace(/\p{Surrogate}/gu, '\ufffd')).replaceAll("'", '%27'),
  );
}

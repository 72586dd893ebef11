/** Where a resolved reference leads. Anchors are as defined, with no URL escapes. */
export type Link =
  | { readonly kind: 'local'; readonly page: string; readonly anchor?: string }
  | { readonly kind: 'external'; readonly url: string };

/** A path or an anchor as a URL has it. `:` and `@` stay, as in the links that the web has. */
export function escapeUrlPart(text: string): string {
  return text.replace(/[^\w.~:@!$()*+,;=/-]+/gu, (run) =>
    encodeURIComponent(run.replace(/\p{Surrogate}/gu, '\ufffd')).replaceAll("'", '%27'),
  );
}

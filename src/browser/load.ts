/**
 * The value that a script of the site gives to a global variable, or nothing if it is missing. Data
 * comes as scripts, since a page opened from `file://` may load nothing else.
 */
export function loadData(url: string, variable: string): Promise<unknown> {
  return new Promise((resolve) => {
    const script = document.createElement('script');
    script.src = url;
    const end = (value: unknown): void => {
      script.remove();
      resolve(value);
    };
    script.onload = () => end(Reflect.get(globalThis, variable));
    script.onerror = () => end(undefined);
    document.head.append(script);
  });
}

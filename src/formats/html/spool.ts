/** A page is encoded a piece at a time. As one string, a long one would be copied whole twice more. */
import type { Sheet } from './inline';
import type { Frame, View } from './site';

export type Put = (html: string) => void;

/** No text or template can hold it. */
const BODY = '\0';
/** Shorter pieces wait for more, since each call to encode has its cost. */
const LEAST = 16 * 1024;
/** Most pages fit here, and are then copied out. */
const SCRATCH = Buffer.allocUnsafeSlow(1024 * 1024);

/** The bytes of a view whose body is given in pieces. */
export function spooled(
  frame: Frame,
  view: Omit<View, 'body'>,
  writeBody: (level: number, sheet: Sheet, put: Put) => void,
): Buffer {
  let bytes = SCRATCH;
  let length = 0;
  let waiting = '';
  const flush = (): void => {
    // The part of a buffer that is never written takes no memory.
    const most = length + 3 * waiting.length;
    if (most > bytes.length) {
      const old = bytes;
      old.copy((bytes = Buffer.allocUnsafeSlow(4 * most)), 0, 0, length);
    }
    length += bytes.write(waiting, length);
    waiting = '';
  };
  const put: Put = (html) => {
    if ((waiting += html).length >= LEAST) flush();
  };
  let putBody = (): void => {};
  const body: View['body'] = (level, sheet) => {
    putBody = () => writeBody(level, sheet, put);
    return BODY;
  };
  frame({ ...view, body })
    .split(BODY)
    .forEach((part, at) => {
      if (at > 0) putBody();
      put(part);
    });
  flush();
  const page = bytes.subarray(0, length);
  return bytes === SCRATCH ? Buffer.from(page) : page;
}

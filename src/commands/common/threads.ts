/** When `mldoc build` uses a second thread, and how that one comes to the same build. */
import type { Worker } from 'node:worker_threads';
import { assist, type BuildOptions } from '../../build/build';
import type { Listing } from '../../build/listing';
import type { Terms } from '../../build/second-thread';
import { isFile } from '../../files/paths';
import { locate, openWithSources, type ProjectArguments } from './project-options';

/** Each thread compiles its own code and collects its own garbage, which a smaller manual does not repay. */
const WORTHWHILE = { sources: 1000, bytes: 8 * 1024 * 1024 };

interface Order extends Terms {
  readonly args: ProjectArguments & { readonly threads?: number };
  readonly options: Pick<BuildOptions, 'formats' | 'theme'>;
}

/** Gives the way to start the second thread, if there is to be one. */
export async function secondThread(
  args: Order['args'],
  options: Order['options'],
  { project, sources }: Listing,
  bytes: number,
): Promise<((terms: Terms) => Worker) | undefined> {
  const { threads, config, files } = args;
  const isLarge = sources.length >= WORTHWHILE.sources && bytes >= WORTHWHILE.bytes;
  if (threads === undefined ? !isLarge : threads < 2) return undefined;
  if (!threads && (await import('node:os')).availableParallelism() < 2) return undefined;
  // A pipe cannot be read twice.
  const lists = [config, files].flatMap((file) => (file ? locate(project.root, file) : []));
  if (!lists.every(isFile) || !sources.every(({ file, read }) => read ?? isFile(file)))
    return undefined;
  const { Worker } = await import('node:worker_threads');
  const script = `require(${JSON.stringify(__filename)}).inSecondThread()`;
  // As in Node 20. Node 24 would take four times as much.
  const resourceLimits = { maxYoungGenerationSizeMb: 48 };
  return (terms) =>
    new Worker(script, {
      eval: true,
      resourceLimits,
      workerData: { ...terms, args, options } satisfies Order,
    });
}

export async function inSecondThread(): Promise<void> {
  const threads = await import('node:worker_threads');
  const { parentPort } = threads;
  const order = threads.workerData as Order;
  const listing = openWithSources(order.args, () => {});
  if (!listing || !parentPort) return;
  await assist(listing, order.options, {
    ...order,
    receive: (): unknown => threads.receiveMessageOnPort(parentPort)?.message,
    send: (message) => parentPort.postMessage(message),
  });
}

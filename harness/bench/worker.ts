/** A measured process. It loads the one file of `jobs/` that its argument names, and calls its functions on request. */
export interface Request {
  name: string;
  args: unknown[];
}

export type Reply = { value: unknown } | { error: string };

const job: Promise<Record<string, (...args: unknown[]) => unknown>> = import(process.argv[2]);

async function answer({ name, args }: Request): Promise<Reply> {
  try {
    return { value: await (await job)[name](...args) };
  } catch (error) {
    return { error: (error as Error).stack ?? String(error) };
  }
}

process.on('message', async (request: Request) => process.send?.(await answer(request)));

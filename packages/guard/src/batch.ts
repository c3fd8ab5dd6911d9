interface Limits<Input> {
  maxCount: number;
  maxBytes: number;
  bytesOf(input: Input): number;
}

interface Waiter<Input, Output> {
  input: Input;
  resolve(output: Output): void;
  reject(error: unknown): void;
}

/** Fewer and larger calls cost less. With two, this process and Tessera both have work. */
const MAX_UNDER_WAY = 2;
/** Calls that are slow, or far away, hold the next one up for no longer than this. */
const MAX_WAIT_MS = 10;

/**
 * Makes one call of the inputs that arrive together. `send` answers in their order. An input never joins a call that
 * has left, so its answer knows of every logout that came before it.
 */
export function batched<Input, Output>(
  send: (inputs: Input[]) => Promise<Output[]>,
  { maxCount, maxBytes, bytesOf }: Limits<Input>,
): (input: Input) => Promise<Output> {
  let waiting: Waiter<Input, Output>[] = [];
  let waitingBytes = 0;
  let underWay = 0;
  let deadline: ReturnType<typeof setTimeout> | undefined;

  async function leave(): Promise<void> {
    const batch = waiting;
    [waiting, waitingBytes] = [[], 0];
    clearTimeout(deadline);
    deadline = undefined;
    underWay++;
    try {
      const outputs = await send(batch.map(({ input }) => input));
      for (const [index, { resolve }] of batch.entries()) resolve(outputs[index] as Output);
    } catch (error) {
      for (const { reject } of batch) reject(error);
    }
    underWay--;
    leaveOrWait();
  }

  function leaveOrWait(): void {
    if (waiting.length === 0) return;
    if (underWay < MAX_UNDER_WAY) void leave();
    else deadline ??= setTimeout(leave, MAX_WAIT_MS);
  }

  return (input) =>
    new Promise((resolve, reject) => {
      const bytes = bytesOf(input);
      if (waiting.length === maxCount || (waiting.length > 0 && waitingBytes + bytes > maxBytes)) void leave();
      waitingBytes += bytes;
      // Through `globalThis`, because bundlers for edge runtimes refuse the bare name.
      if (waiting.push({ input, resolve, reject }) === 1) globalThis.setImmediate(leaveOrWait);
    });
}

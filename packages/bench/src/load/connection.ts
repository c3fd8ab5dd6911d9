import { once } from "node:events";
import { connect, type Socket } from "node:net";
import { type Answer, HOST } from "./exchange.ts";

const ANSWER_TIMEOUT_MS = 20_000;
const READ_BUFFER = Buffer.allocUnsafe(256 * 1024);

/** One request at a time on a kept-alive socket. Node's own client would take much of a core from the servers. */
export interface Connection {
  send(request: Buffer, onAnswer: (answer: Answer) => void): void;
  close(): void;
}

async function openConnection(port: number): Promise<Connection> {
  let received = "";
  let waiting: ((answer: Answer) => void) | undefined;

  function settle(answer: Answer): void {
    const onAnswer = waiting;
    waiting = undefined;
    received = "";
    onAnswer?.(answer);
  }

  function read(byteCount: number): boolean {
    // One character for each byte, so that lengths on the wire are lengths of the string.
    received += READ_BUFFER.toString("latin1", 0, byteCount);
    const answer = parseAnswer(received);
    if (answer) settle(answer);
    return true;
  }

  function dial(): Socket {
    const dialled = connect({ host: HOST, port, noDelay: true, onread: { buffer: READ_BUFFER, callback: read } });
    let reason = "the connection was closed";
    dialled.setTimeout(ANSWER_TIMEOUT_MS, () => dialled.destroy(new Error("no answer in time")));
    dialled.on("error", (error) => (reason = error.message));
    return dialled.on("close", () => dialled === socket && settle({ status: 0, body: reason }));
  }

  let socket = dial();
  await once(socket, "connect");
  return {
    send(request, onAnswer) {
      if (!socket.writable) socket = dial();
      waiting = onAnswer;
      socket.write(request);
    },
    close: () => void socket.destroy(),
  };
}

export function openConnections(port: number, count: number): Promise<Connection[]> {
  return Promise.all(Array.from({ length: count }, () => openConnection(port)));
}

/** Undefined until the whole answer is there. */
function parseAnswer(text: string): Answer | undefined {
  const bodyStart = text.indexOf("\r\n\r\n") + 4;
  if (bodyStart < 4) return undefined;
  const head = text.slice(0, bodyStart);
  const status = Number(head.slice(9, 12));
  const length = /\ncontent-length: *(\d+)/i.exec(head)?.[1];
  if (length)
    return text.length - bodyStart < Number(length) ? undefined : { status, head, body: text.slice(bodyStart) };
  const body = /\ntransfer-encoding: *chunked/i.test(head) ? joinChunks(text, bodyStart) : "";
  return body === undefined ? undefined : { status, head, body };
}

function joinChunks(text: string, start: number): string | undefined {
  let body = "";
  for (let position = start; ; ) {
    const dataStart = text.indexOf("\r\n", position) + 2;
    const size = Number.parseInt(text.slice(position, dataStart), 16);
    position = dataStart + size + 2;
    if (dataStart < 2 || !(position <= text.length)) return undefined;
    if (size === 0) return body;
    body += text.slice(dataStart, dataStart + size);
  }
}

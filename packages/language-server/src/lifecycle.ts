// The protocol's rules on what may come when. The library leaves them to each server.
import { PassThrough } from "node:stream";
import {
  type Connection,
  createConnection,
  ErrorCodes,
  type InitializeParams,
  type InitializeResult,
  Message,
  type ResponseMessage,
  StreamMessageReader,
  StreamMessageWriter,
} from "vscode-languageserver/node";

export interface Lifecycle {
  readonly start: (parameters: InitializeParams) => InitializeResult;
  /** Ends all work, so that each request under way gets its answer at once. */
  readonly stop: () => void;
}

type Phase = "waiting" | "serving" | "shut down";
type Objection = NonNullable<ResponseMessage["error"]>;

function objectionTo(method: string, phase: Phase): Objection | undefined {
  if (phase === "shut down") return { code: ErrorCodes.InvalidRequest, message: "The server has been shut down." };
  if (phase === "waiting" && method !== "initialize")
    return { code: ErrorCodes.ServerNotInitialized, message: 'The first request must be "initialize".' };
  if (phase === "serving" && method === "initialize")
    return { code: ErrorCodes.InvalidRequest, message: "The server is initialized already." };
  return undefined;
}

const EXIT = JSON.stringify({ jsonrpc: "2.0", method: "exit" });
const MILLISECONDS_TO_EXIT = 5000;

/** Standard input, whose end counts as `exit`, so that the messages before it are still answered. */
function inputUntilExit(): PassThrough {
  const input = process.stdin.pipe(new PassThrough(), { end: false });
  process.stdin.on("end", () => {
    input.write(`Content-Length: ${EXIT.length}\r\n\r\n${EXIT}`);
    // A message that was cut short swallows that one.
    setTimeout(() => process.exit(1), MILLISECONDS_TO_EXIT);
  });
  return input;
}

/**
 * A connection on standard input and output that serves only between `initialize` and `shutdown`. At other times a
 * request is refused and a notification is dropped. `exit` gives the status 0 after `shutdown`, and otherwise 1.
 */
export function connect({ start, stop }: Lifecycle): Connection {
  const [reader, writer] = [new StreamMessageReader(inputUntilExit()), new StreamMessageWriter(process.stdout)];
  const unanswered = new Set<Promise<unknown>>();
  let phase: Phase = "waiting";

  function awaitBeforeExit(answering: unknown): void {
    const settled: Promise<unknown> = Promise.allSettled([answering]).then(() => unanswered.delete(settled));
    unanswered.add(settled);
  }

  function refuse(id: ResponseMessage["id"], error: Objection): Promise<void> {
    const response: ResponseMessage = { jsonrpc: "2.0", id, error };
    return writer.write(response);
  }

  function shutDown(): void {
    phase = "shut down";
    stop();
  }

  async function handleMessage(message: Message, handle: (message: Message) => unknown): Promise<void> {
    if (Message.isRequest(message)) {
      const objection = objectionTo(message.method, phase);
      awaitBeforeExit(objection ? refuse(message.id, objection) : handle(message));
    } else if (Message.isNotification(message) && message.method === "exit") {
      shutDown();
      await Promise.all(unanswered);
      await handle(message);
    } else if (phase === "serving" || Message.isResponse(message)) await handle(message);
  }

  reader.onError(({ message }) => awaitBeforeExit(refuse(null, { code: ErrorCodes.ParseError, message })));
  const connection = createConnection(reader, writer, { messageStrategy: { handleMessage } });
  connection.onInitialize((parameters) => {
    const result = start(parameters);
    phase = "serving";
    return result;
  });
  connection.onShutdown(shutDown);
  return connection;
}

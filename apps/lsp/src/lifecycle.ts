// The protocol's library serves any message at any time, but the protocol does not allow that.
import {
  type Connection,
  createConnection,
  ErrorCodes,
  Message,
  type RequestMessage,
  ResponseError,
} from "vscode-languageserver/node";

type Phase = "new" | "running" | "shut down";

/** A refused request is handed on under this name, so that the library sends the answer. */
const REFUSED = "$/pun/refused";

function refusalIn(phase: Phase): ResponseError {
  switch (phase) {
    case "new":
      return new ResponseError(ErrorCodes.ServerNotInitialized, "The server has not been initialized");
    case "running":
      return new ResponseError(ErrorCodes.InvalidRequest, "The server has been initialized already");
    case "shut down":
      return new ResponseError(ErrorCodes.InvalidRequest, "The server has been shut down");
  }
}

/** On standard input and output. Its handlers hear only what comes between `initialize` and `shutdown`. */
export function connect(): Connection {
  let phase: Phase = "new";
  const admit = (request: RequestMessage): RequestMessage => {
    const { method } = request;
    if (phase !== (method === "initialize" ? "new" : "running")) return { ...request, method: REFUSED };
    phase = method === "shutdown" ? "shut down" : "running";
    return request;
  };
  const connection = createConnection(process.stdin, process.stdout, {
    messageStrategy: {
      handleMessage(message, next) {
        if (Message.isRequest(message)) return next(admit(message));
        const dropped = Message.isNotification(message) && phase !== "running" && message.method !== "exit";
        return dropped ? undefined : next(message);
      },
    },
  });
  connection.onRequest(REFUSED, () => refusalIn(phase));
  return connection;
}

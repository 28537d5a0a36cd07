import type { Report } from "../protocol.ts";
import type { Connect } from "./driver.ts";

/** Runs each checker in a worker of its own. */
export function connectToWorker(address: URL, catalogue: string): Connect {
  return (receive) => {
    const worker = new Worker(address, { type: "module", name: catalogue });
    worker.onmessage = ({ data }: MessageEvent<Report>) => receive(data);
    worker.onerror = ({ message }) =>
      receive({
        kind: "activity",
        revision: 0,
        activity: { kind: "broken", message: message || "Its code could not be fetched." },
      });
    return {
      send: (request) => worker.postMessage(request),
      close() {
        worker.onmessage = worker.onerror = null;
        worker.terminate();
      },
    };
  };
}

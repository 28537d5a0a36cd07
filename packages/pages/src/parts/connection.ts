import type { Report } from "./protocol.ts";
import type { Connect } from "./driver.ts";

/** How long a worker's code may take to arrive. From then on, the worker watches its own downloads. */
const STARTING_SECONDS = 60;

/** A worker must come from the page's own origin, though what it imports need not. */
function ofOwnOrigin(address: URL): URL | string {
  if (address.origin === location.origin) return address;
  return URL.createObjectURL(new Blob([`import ${JSON.stringify(address.href)};`], { type: "text/javascript" }));
}

/** Runs each checker in a worker of its own. */
export function connectToWorker(address: URL, catalogue: string): Connect {
  const entry = ofOwnOrigin(address);
  return (receive) => {
    const worker = new Worker(entry, { type: "module", name: catalogue });
    const hear = (report: Report): void => {
      clearTimeout(silence);
      receive(report);
    };
    const fail = (message: string): void =>
      hear({ kind: "activity", revision: 0, activity: { kind: "broken", message } });
    const silence = setTimeout(fail, STARTING_SECONDS * 1000, `Its code did not come in ${STARTING_SECONDS} seconds.`);
    worker.onmessage = ({ data }: MessageEvent<Report>) => hear(data);
    worker.onerror = ({ message }) => fail(message || "Its code could not be fetched.");
    return {
      send: (request) => worker.postMessage(request),
      close() {
        clearTimeout(silence);
        worker.onmessage = worker.onerror = null;
        worker.terminate();
      },
    };
  };
}

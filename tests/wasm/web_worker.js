// As much of a browser's Worker as the engine uses, on Node's threads. It always runs worker.js.
import { isMainThread, parentPort, Worker } from "node:worker_threads";

if (isMainThread) {
    globalThis.Worker = class {
        // A browser's Worker has a stack of about this size.
        thread = new Worker(new URL(import.meta.url), { resourceLimits: { stackSizeMb: 0.5 } })
            .on("message", (data) => this.onmessage({ data }))
            .on("error", (error) => this.onerror(error));
        postMessage = (message) => this.thread.postMessage(message);
        terminate = () => this.thread.terminate();

        constructor() {
            this.thread.unref();
        }
    };
} else {
    globalThis.self = globalThis;
    globalThis.postMessage = (message) => parentPort.postMessage(message);
    await import("../../tools/playground/engine/worker.js");
    parentPort.on("message", (data) => self.onmessage({ data }));
}

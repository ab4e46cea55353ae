// The page's side of the engine: it starts Workers and passes messages. engine.d.ts says what for.

/** @typedef {import("./instance.js").Json} Json */
/** @typedef {import("./engine").Ending} Ending */

/** A Worker that holds the compiler. What is sent before it is ready waits. */
class Thread {
    /** @type {(message: Json) => void} */
    onMessage = () => {};
    /** Called if the browser cannot run it. @type {(why: string) => void} */
    onFailure = () => {};
    /** @type {string | null} */
    failure = null;

    /** @param {string} address @param {Promise<WebAssembly.Module>} compiled */
    constructor(address, compiled) {
        this.worker = new Worker(address);
        this.worker.onmessage = ({ data }) => this.onMessage(data);
        this.worker.onerror = (event) => this.fail(event.message ?? "Worker");
        this.ready = compiled.then((module) => this.worker.postMessage({ module }))
            .catch((error) => this.fail(String(error)));
    }

    /** @param {string} why */
    fail(why) {
        this.failure ??= why;
        this.onFailure(this.failure);
    }

    /** @param {Json} message */
    send(message) {
        this.ready.then(() => this.failure ? this.fail(this.failure) : this.worker.postMessage(message));
    }

    end() {
        this.onMessage = this.onFailure = () => {};
        this.worker.terminate();
    }
}

/** @param {Thread} thread @returns {(question: Json) => Promise<Json>} */
function asker(thread) {
    /** Answers come in the order of their questions. @type {((reply: Json) => void)[]} */
    const waiting = [];
    thread.onMessage = (reply) => waiting.shift()?.(reply);
    thread.onFailure = (refusal) => waiting.splice(0).forEach((settle) => settle({ refusal }));
    return (question) => new Promise((resolve, reject) => {
        waiting.push(({ answer, refusal }) => answer ? resolve(answer) : reject(new Error(refusal)));
        thread.send({ question });
    });
}

/**
 * @param {Thread} thread
 * @param {import("./engine").Program} program
 * @param {import("./engine").RunOptions} options
 * @returns {import("./engine").Run}
 */
function runOn(thread, program, options) {
    /** @type {(ending: Ending) => void} */
    let finish = () => {};
    /** @type {Promise<Ending>} */
    const ending = new Promise((resolve) => {
        finish = (how) => {
            thread.end();
            resolve(how);
        };
    });
    thread.onFailure = (message) => finish({ kind: "broken", message });
    thread.onMessage = (message) => {
        if (message.ending) return finish(message.ending);
        if (message.reads) return options.onRead?.();
        // By a timer, which lets the page paint and hear a click between pieces.
        setTimeout(() => thread.send({ seen: true }));
        options.onOutput(message.output);
    };
    const { input, inputEnds, echoes } = options;
    const start = { ask: "start", locale: program.locale, program, echoes, arguments: options.arguments };
    thread.send({ start, input, endsInput: inputEnds });
    return {
        give: (line) => thread.send({ input: `${line}\n` }),
        endInput: () => thread.send({ endsInput: true }),
        stop: () => finish({ kind: "stopped" }),
        ending,
    };
}

/** @param {Thread} thread @param {Parameters<import("./engine").Engine["lsp"]>[0]} options */
function serveOn(thread, { rules, locale, onMessage, onReset }) {
    const serve = () => thread.send({ question: { ask: "serve", locale, rules } });
    thread.onMessage = ({ answer, refusal, lostState }) => {
        for (const message of answer?.messages ?? []) onMessage(message);
        if (lostState) serve();
        if (refusal) onReset?.(refusal);
    };
    serve();
    return (/** @type {string} */ message) => thread.send({ question: { ask: "lsp", locale, message } });
}

/** @param {{ wasm: BufferSource, worker: string }} parts @returns {import("./engine").Engine} */
export function startEngine({ wasm, worker }) {
    const address = URL.createObjectURL(new Blob([worker], { type: "text/javascript" }));
    const compiled = WebAssembly.compile(wasm);
    /** @type {(question: Json) => Promise<any>} */
    const ask = asker(new Thread(address, compiled));
    /** @type {Thread | undefined} */
    let server;

    // What may take long gets a Worker of its own, which takes all its memory with it when it ends.
    // One is kept ready.
    let spare = new Thread(address, compiled);
    function takeThread() {
        const taken = spare;
        spare = new Thread(address, compiled);
        return taken;
    }

    return {
        languages: () => ask({ ask: "languages" }),
        decode: async (bytes, name, locale) => (await ask({ ask: "decode", locale, bytes, name })).text,
        tokens: async (program) => (await ask({ ask: "tokens", locale: program.locale, program })).document,
        explain: async (code, locale) => (await ask({ ask: "explain", locale, code })).document ?? null,
        report: async (program, input) =>
            (await ask({ ask: "report", locale: program.locale, program, input })).document,
        translate: (program, to) => ask({ ask: "translate", locale: program.locale, program, to }),
        compareLanguages: async (locale) => (await ask({ ask: "compareLanguages", locale })).document.tables,
        async compare(programs, input) {
            const thread = takeThread();
            const question = { ask: "compare", locale: programs[0]?.locale, programs, input };
            return (await asker(thread)(question).finally(() => thread.end())).document;
        },
        run: (program, options) => runOn(takeThread(), program, options),
        lsp(options) {
            server?.end();
            server = new Thread(address, compiled);
            return serveOn(server, options);
        },
    };
}

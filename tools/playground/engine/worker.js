// A Worker's side of the engine. It is sent the module, and then questions or else one run.
import { Instance, Refusal } from "./instance.js";

/** @typedef {import("./instance.js").Json} Json */

const PIECE_BYTES = 1 << 16;
const MOST_PIECES_UNSEEN = 4;

/** @type {Instance} */
let instance;
/** Input that the program has not been given yet. @type {string[]} */
const lines = [];
let inputEnded = false;
let piecesUnseen = 0;
let wake = () => {};

/** @param {() => boolean} condition */
async function until(condition) {
    while (!condition()) await new Promise((resolve) => { wake = () => resolve(null); });
}

/** @param {unknown} thrown */
function messageOf(thrown) {
    return thrown instanceof Error ? thrown.message : String(thrown);
}

const outputDecoder = new TextDecoder("utf-8", { ignoreBOM: true });

/** @param {Uint8Array} bytes @param {boolean} isLast */
async function print(bytes, isLast) {
    for (let at = 0; at < bytes.length; at += PIECE_BYTES) {
        await until(() => piecesUnseen < MOST_PIECES_UNSEEN);
        piecesUnseen++;
        const stream = !isLast || at + PIECE_BYTES < bytes.length;
        postMessage({ output: outputDecoder.decode(bytes.subarray(at, at + PIECE_BYTES), { stream }) });
    }
}

/** @param {Json} start @returns {Promise<import("./engine").Ending>} */
async function run(start) {
    const { locale } = start;
    const { compiles, diagnostics } = instance.ask(start).answer;
    if (!compiles) return { kind: "not-compiled", diagnostics };
    for (;;) {
        const input = lines.splice(0).join("");
        const { answer, enclosure } = instance.ask({ ask: "resume", locale, input, ends: inputEnded });
        const { state, status, error } = answer;
        await print(enclosure, state === "ended");
        if (state === "ended") return error ? { kind: "failed", status, error } : { kind: "exited", status };
        if (state === "reading" && lines.length === 0 && !inputEnded) {
            postMessage({ reads: true });
            await until(() => lines.length > 0 || inputEnded);
        }
    }
}

/** @param {Json} question */
function answer(question) {
    try {
        postMessage({ answer: instance.ask(question).answer });
    } catch (thrown) {
        postMessage({ refusal: messageOf(thrown), lostState: thrown instanceof Refusal && thrown.lostState });
    }
}

/** @param {MessageEvent<Json>} event */
self.onmessage = ({ data }) => {
    if (data.module) instance = new Instance(data.module);
    if (data.question) answer(data.question);
    if (data.input && !inputEnded) lines.push(data.input);
    if (data.endsInput) inputEnded = true;
    if (data.seen) piecesUnseen--;
    if (data.start) {
        run(data.start)
            .catch((thrown) => ({ kind: "broken", message: messageOf(thrown) }))
            .then((ending) => postMessage({ ending }));
    }
    wake();
};

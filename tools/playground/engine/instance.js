// One instance of the WebAssembly module, and the calls into it. ../exports.h is the other side.

/** @typedef {Record<string, any>} Json */
/**
 * @typedef {object} Exports
 * @property {WebAssembly.Memory} memory
 * @property {WebAssembly.Table} __indirect_function_table
 * @property {(size: number) => number} engine_attach
 * @property {() => number} engine_ask
 * @property {() => boolean} engine_lacked_memory
 */

const encoder = new TextEncoder();
const decoder = new TextDecoder();

// The C library links its standard streams in, though the compiler prints nothing.
const BAD_DESCRIPTOR = 8;
const NO_STREAMS = Object.fromEntries(
    ["fd_close", "fd_seek", "fd_write"].map((name) => [name, () => BAD_DESCRIPTOR]));

/** What C's escape_now throws. It is no Error, so that nothing records a stack for it. */
class Escape {
    /** @param {number} target */
    constructor(target) {
        this.target = target;
    }
}

/** Its message is for the user. */
export class Refusal extends Error {
    /** @param {string} message @param {boolean} lostState Whether the instance was replaced. */
    constructor(message, lostState) {
        super(message);
        this.lostState = lostState;
    }
}

/** @param {WebAssembly.Module} module @returns {Exports} */
function instantiate(module) {
    const host = {
        /** @param {number} target @param {number} work @param {number} context */
        attempt(target, work, context) {
            try {
                exports.__indirect_function_table.get(work)(context);
                return true;
            } catch (thrown) {
                if (thrown instanceof Escape && thrown.target === target) return false;
                throw thrown;
            }
        },
        /** @param {number} target */
        escape(target) {
            throw new Escape(target);
        },
    };
    const imports = { host, wasi_snapshot_preview1: NO_STREAMS };
    const exports = /** @type {Exports} */ (new WebAssembly.Instance(module, imports).exports);
    return exports;
}

/** @param {Exports} exports @param {Json} question */
function call(exports, question) {
    let attached = 0;
    /** @param {Uint8Array} bytes */
    function attach(bytes) {
        const room = exports.engine_attach(bytes.length);
        new Uint8Array(exports.memory.buffer).set(bytes, room);
        return attached++;
    }
    /** Users' texts go as bytes, since cJSON would end one at a NUL. @this {Json} @param {string} key */
    function replace(key) {
        const value = this[key];
        if (value instanceof Uint8Array) return attach(value);
        if (typeof value !== "string") return value;
        const bytes = encoder.encode(value);
        // The round trip mends lone surrogates, which cJSON refuses.
        return ["text", "input", "message"].includes(key) ? attach(bytes) : decoder.decode(bytes);
    }
    attach(encoder.encode(JSON.stringify(question, replace)));
    const reply = exports.engine_ask();
    const { buffer } = exports.memory;
    const [json, jsonSize, enclosure, enclosureSize] = new Uint32Array(buffer, reply, 4);
    /** @type {Json} */
    const answer = JSON.parse(decoder.decode(new Uint8Array(buffer, json, jsonSize)));
    return { answer, enclosure: new Uint8Array(buffer, enclosure, enclosureSize) };
}

/** Browsers disagree on the class of a stack overflow. @param {Exports} exports @param {unknown} thrown */
function causeOf(exports, thrown) {
    if (exports.engine_lacked_memory()) return "memory";
    return /call stack|too much recursion/i.test(String(thrown)) ? "stack" : String(thrown);
}

export class Instance {
    /** @param {WebAssembly.Module} module */
    constructor(module) {
        this.module = module;
        this.exports = instantiate(module);
    }

    /**
     * The enclosure is a view of the instance's memory, which lasts until the next question.
     * @param {Json} question
     * @throws {Refusal}
     */
    ask(question) {
        let reply;
        let lostState = false;
        try {
            reply = call(this.exports, question);
        } catch (thrown) {
            // C was left in the middle of something, so none of its memory can be trusted.
            lostState = true;
            const cause = causeOf(this.exports, thrown);
            this.exports = instantiate(this.module);
            reply = call(this.exports, { ask: "excuse", locale: question.locale, cause });
        }
        if (reply.answer.refusal) throw new Refusal(reply.answer.refusal, lostState);
        return reply;
    }
}

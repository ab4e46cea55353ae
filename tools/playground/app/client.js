// A client of educ's language server, for the editor's program and for its translation.
import { draft, engine } from "./session.js";
import { showBanner } from "./widgets.js";
import { reader } from "./words.js";

/** @typedef {import("@codemirror/state").Text} Text */

const MARKDOWN = ["markdown"];
const CAPABILITIES = {
    textDocument: {
        hover: { contentFormat: MARKDOWN },
        completion: { completionItem: { snippetSupport: true, documentationFormat: MARKDOWN } },
    },
};

/** @type {((message: string) => void) | undefined} The server starts when it is first needed. */
let transmit;
let lastId = 0;
/** @type {Map<number, (result: any) => void>} */
const waiting = new Map();
/** @type {Map<string, ServedText>} */
const served = new Map();
/** @type {Promise<string[]>} The names of the colours that the server numbers. */
export let legend;

/** @param {object} message */
const send = (message) => transmit?.(JSON.stringify({ jsonrpc: "2.0", ...message }));

/**
 * @param {string} method
 * @param {object} params
 * @returns {Promise<any>} Null if the server has no answer, or has gone.
 */
function request(method, params) {
    return new Promise((resolve) => {
        waiting.set(++lastId, resolve);
        send({ id: lastId, method, params });
    });
}

/** @param {string} json */
function receive(json) {
    const { id, method, params, result = null } = JSON.parse(json);
    if (method === "textDocument/publishDiagnostics") {
        const text = served.get(params.uri);
        const isCurrent = text?.version === params.version;
        if (text?.sent && isCurrent) text.onDiagnostics?.(params.diagnostics, text.sent);
    } else if (!method) {
        waiting.get(id)?.(result);
        waiting.delete(id);
    }
}

function disconnect() {
    transmit = undefined;
    for (const resolve of waiting.values()) resolve(null);
    waiting.clear();
    for (const text of served.values()) text.sent = undefined;
}

let settings = "";

// The server's rules and locale are fixed when it starts.
function connect() {
    const wanted = JSON.stringify([draft.rules, reader.locale]);
    if (transmit && settings === wanted) return;
    disconnect();
    settings = wanted;
    transmit = engine.lsp({ rules: draft.rules, locale: reader.locale, onMessage: receive, onReset(why) {
        disconnect();
        showBanner(why, "error");
    } });
    legend = request("initialize", { locale: reader.locale, capabilities: CAPABILITIES })
        .then((result) => result?.capabilities.semanticTokensProvider.legend.tokenTypes ?? []);
    send({ method: "initialized", params: {} });
}

export class ServedText {
    /** @type {Text | undefined} What the server has. */
    sent;
    version = 0;
    language = "";
    /** @type {((diagnostics: LspDiagnostic[], text: Text) => void) | undefined} */
    onDiagnostics;

    /**
     * @param {string} name
     * @param {() => string} languageNow
     */
    constructor(name, languageNow) {
        this.uri = `file:///${name}`;
        this.languageNow = languageNow;
        served.set(this.uri, this);
    }

    /** @param {Text} text */
    synchronise(text) {
        connect();
        const { uri } = this, languageId = this.languageNow();
        if (this.sent && languageId !== this.language) {
            send({ method: "textDocument/didClose", params: { textDocument: { uri } } });
            this.sent = undefined;
        }
        if (this.sent === text) return;
        const textDocument = { uri, version: ++this.version };
        send(this.sent
            ? { method: "textDocument/didChange",
                params: { textDocument, contentChanges: [{ text: text.toString() }] } }
            : { method: "textDocument/didOpen",
                params: { textDocument: { ...textDocument, languageId, text: text.toString() } } });
        this.sent = text;
        this.language = languageId;
    }

    /**
     * @param {Text} text
     * @param {string} method Without `textDocument/`.
     */
    ask(text, method, params = {}) {
        this.synchronise(text);
        return request(`textDocument/${method}`, { textDocument: { uri: this.uri }, ...params });
    }
}

/**
 * @param {Text} text
 * @param {LspPosition} position
 */
export function offsetOf(text, { line, character }) {
    if (line >= text.lines) return text.length;
    const { from, to } = text.line(line + 1);
    return Math.min(from + character, to);
}

/**
 * @param {Text} text
 * @param {number} offset
 */
export function positionOf(text, offset) {
    const { number, from } = text.lineAt(offset);
    return { line: number - 1, character: offset - from };
}

/**
 * @param {Text} text
 * @param {LspRange} range
 */
export const extentOf = (text, { start, end }) => ({ from: offsetOf(text, start), to: offsetOf(text, end) });

/**
 * @param {Text} text
 * @param {LspEdit[]} edits
 */
export const changesOf = (text, edits) =>
    edits.map(({ range, newText }) => ({ ...extentOf(text, range), insert: newText }));

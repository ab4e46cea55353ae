// Completion, hover and formatting, all answered by the server.
import { autocompletion, snippet } from "@codemirror/autocomplete";
import { hoverTooltip } from "@codemirror/view";
import { make, prose } from "../../page/dom.js";
import { changesOf, extentOf, positionOf } from "./client.js";
import { showBanner } from "./widgets.js";
import { word } from "./words.js";

/** @typedef {import("./client.js").ServedText} ServedText */

const NAME = /[\p{L}\p{N}_]+$/u;
const FORMAT_SNIPPET = 2;

/** @param {string} markdown The server's is a fenced block, a paragraph, or both. */
function described(markdown) {
    const [, , code, rest] = /^(?:(`{3,}).*\n([^]*?)\n\1)?\s*([^]*)$/.exec(markdown) ?? [];
    return make("div", "described", code ? make("pre", "", code) : [],
                rest ? make("p", "", prose(rest)) : []);
}

/** @param {string} template A snippet as the protocol writes it. */
function snippetOf(template) {
    return snippet(template.replace(/\\([$\\])|\$(\d+)/g, (_, plain, stop) => plain ?? `\${${stop}}`));
}

/**
 * @param {LspCompletion} item
 * @returns {import("@codemirror/autocomplete").Completion}
 */
function completionOf({ label, detail, insertText = label, insertTextFormat, documentation }) {
    return { label, detail, apply: insertTextFormat === FORMAT_SNIPPET ? snippetOf(insertText) : insertText,
             info: documentation && (() => described(documentation.value)) };
}

/** @param {ServedText} served */
export function completion(served) {
    return autocompletion({ icons: false, override: [async (context) => {
        const typed = context.matchBefore(NAME), { doc } = context.state;
        if (!context.explicit && !/^\D/.test(typed?.text ?? "")) return null;
        /** @type {LspCompletion[]} */
        const items = await served.ask(doc, "completion", { position: positionOf(doc, context.pos) }) ?? [];
        // After a whole word, Enter should begin a new line and not choose from a list.
        if (!context.explicit && items.some(({ label }) => label === typed?.text)) return null;
        return { from: typed?.from ?? context.pos, options: items.map(completionOf) };
    }] });
}

/** @param {ServedText} served */
export function hover(served) {
    return hoverTooltip(async ({ state: { doc } }, offset) => {
        const answer = await served.ask(doc, "hover", { position: positionOf(doc, offset) });
        if (!answer) return null;
        const { from, to } = extentOf(doc, answer.range);
        return { pos: from, end: to, above: true, create: () => ({ dom: described(answer.contents.value) }) };
    }, { hideOnChange: true });
}

/**
 * @param {import("@codemirror/view").EditorView} view
 * @param {ServedText} served
 */
export async function format(view, served) {
    const { doc } = view.state;
    const edits = await served.ask(doc, "formatting", { options: { tabSize: 4, insertSpaces: true } });
    if (doc !== view.state.doc) return;
    if (edits) view.dispatch({ changes: changesOf(doc, edits), userEvent: "format" });
    else showBanner(word("cannotFormat"), "warning");
}

// Indenting as one types: further after a word that opens a block, and back at one that closes it.
import { indentSelection } from "@codemirror/commands";
import { indentOnInput, indentService } from "@codemirror/language";
import { EditorState } from "@codemirror/state";
import { examples } from "embedded";
import { draft, engine } from "./session.js";

let opens = /$./, closes = /$./;

/** The lexer finds the language's two words in its examples. */
export async function learnBlockWords() {
    const { language } = draft;
    const text = examples.en.filter((example) => example.language === language).at(-1)?.text ?? "";
    const { tokens } = await engine.tokens({ language, text, locale: "en" });
    const [begin, end] = ["BEGIN", "END"].map((kind) => tokens.find((token) => token.kind === kind)?.text);
    if (language !== draft.language || !begin || !end) return;
    const pattern = (/** @type {string} */ word) => /^\w+$/.test(word) ? `\\b${word}\\b` : `\\${word}`;
    opens = new RegExp(`${pattern(begin)}\\s*$`);
    closes = new RegExp(`^\\s*${pattern(end)}`);
}

/**
 * The indentation of the line that opened the block in which a line stands.
 * @param {import("@codemirror/language").IndentContext} context
 * @param {number} start
 */
function ofOpener(context, start) {
    for (let depth = 0, at = start; at > 0;) {
        const { from, text } = context.state.doc.lineAt(at - 1);
        if (opens.test(text) && depth-- === 0) return context.lineIndent(from, -1);
        if (closes.test(text)) depth++;
        at = from;
    }
    return null;
}

export const indenting = [
    indentService.of((context, offset) => {
        const line = context.lineAt(offset, 1), isBreak = context.simulatedBreak === offset;
        const above = context.lineAt(isBreak ? offset : Math.max(line.from - 1, 0), -1);
        const indent = context.lineIndent(above.from, -1), isFirst = opens.test(above.text);
        if (!closes.test(context.textAfterPos(line.from))) return indent + (isFirst ? context.unit : 0);
        return isFirst ? indent : ofOpener(context, line.from);
    }),
    // A word may be the start of a name, so only a symbol moves its line at once. Enter moves the others.
    EditorState.languageData.of(() => [{ indentOnInput: new RegExp(`(?=${closes.source}$)\\s*\\W$`) }]),
    indentOnInput(),
];

/**
 * For Enter, before it breaks the line.
 * @param {import("@codemirror/view").EditorView} view
 */
export function alignCloser(view) {
    const { text } = view.state.doc.lineAt(view.state.selection.main.head);
    if (view.state.selection.main.empty && closes.exec(text)?.[0] === text) indentSelection(view);
    return false;
}

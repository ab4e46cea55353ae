// The editor: CodeMirror, kept in step with the draft.
import { acceptCompletion } from "@codemirror/autocomplete";
import { defaultKeymap, history, historyKeymap, indentWithTab } from "@codemirror/commands";
import { bracketMatching, indentUnit } from "@codemirror/language";
import { searchKeymap } from "@codemirror/search";
import { Compartment, EditorState, StateEffect, StateField } from "@codemirror/state";
import {
    Decoration, EditorView, highlightActiveLine, highlightActiveLineGutter, highlightSpecialChars, keymap,
    lineNumbers,
} from "@codemirror/view";
import { completion, format, hover } from "./assistance.js";
import { ServedText } from "./client.js";
import { colours, painter } from "./colouring.js";
import { alignCloser, indenting, learnBlockWords } from "./indenting.js";
import { EDITOR_PORTUGUESE } from "./phrasebook.js";
import { pointing } from "./pointing.js";
import { draft, on, revise } from "./session.js";
import { byId, showFailure } from "./widgets.js";
import { reader, word } from "./words.js";

export const view = new EditorView({ parent: byId("editor") });
export const served = new ServedText("program", () => draft.language);
const paint = painter(view, served);
const wording = new Compartment();

/** @type {import("@codemirror/state").StateEffectType<number>} A line, or 0 for none. */
const failAt = StateEffect.define();

/** The line of a run-time error, until the text changes. */
const failedLine = StateField.define({
    create: () => Decoration.none,
    update(old, { effects, docChanged, newDoc }) {
        const line = effects.find((effect) => effect.is(failAt))?.value;
        if (line === undefined) return docChanged ? Decoration.none : old;
        if (line < 1 || line > newDoc.lines) return Decoration.none;
        return Decoration.set(Decoration.line({ class: "failed-line" }).range(newDoc.line(line).from));
    },
    provide: (field) => EditorView.decorations.from(field),
});

/** @param {number} line */
const startOf = (line) => view.state.doc.line(Math.max(1, Math.min(line, view.state.doc.lines))).from;

/** @param {number} line 0 takes the mark away. */
export function markFailure(line) {
    view.dispatch({ effects: failAt.of(line) });
    if (line) view.dispatch({ effects: EditorView.scrollIntoView(startOf(line), { yMargin: 50 }) });
}

/** @param {number} line */
export function goToLine(line, character = 0) {
    const anchor = Math.min(startOf(line) + character, view.state.doc.lineAt(startOf(line)).to);
    view.dispatch({ selection: { anchor }, scrollIntoView: true });
    view.focus();
}

/**
 * What any view of a program has.
 * @param {string} label
 */
export const reading = (label) => [
    lineNumbers(), highlightSpecialChars(), EditorView.lineWrapping, colours,
    EditorView.contentAttributes.of({ "aria-label": label, tabindex: "0" }),
    EditorState.phrases.of(reader.locale === "pt" ? EDITOR_PORTUGUESE : {}),
];

const editing = [
    failedLine, history(), bracketMatching(), highlightActiveLine(), highlightActiveLineGutter(),
    indenting, pointing, completion(served), hover(served),
    keymap.of([
        { key: "Enter", run: alignCloser },
        { key: "Tab", run: acceptCompletion },
        indentWithTab, ...defaultKeymap, ...historyKeymap, ...searchKeymap,
    ]),
    EditorView.updateListener.of(({ docChanged, state }) => {
        if (docChanged) revise("text", { text: state.doc.toString() });
    }),
];

export const formatProgram = () => format(view, served);

export function startEditor() {
    // A new state has a new history, so Undo never brings another program's text into this one.
    on(["draft"], () => view.setState(EditorState.create({ doc: draft.text, extensions: [
        wording.of(reading(word("editor"))), editing,
        indentUnit.of(/^( {2,4}|\t)(?=\S)/m.exec(draft.text)?.[1] ?? "    "),
    ] })));
    on(["locale"], () => view.dispatch({ effects: wording.reconfigure(reading(word("editor"))) }));
    on(["draft", "text", "dialect", "locale"], paint);
    on(["draft", "dialect"], () => learnBlockWords().catch(showFailure));
    byId("format").addEventListener("click", formatProgram);
}

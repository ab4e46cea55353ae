// Errors and warnings: underlined in the editor and listed below it, with their repairs and explanations.
import { setDiagnostics } from "@codemirror/lint";
import { make, prose } from "../../page/dom.js";
import { changesOf, extentOf } from "./client.js";
import { goToLine, served, view } from "./editor.js";
import { draft, engine, languageOf, on } from "./session.js";
import { action, byId, listing, showBanner, showDialog, showFailure } from "./widgets.js";
import { reader, word } from "./words.js";

/** @typedef {import("@codemirror/state").Text} Text */

const MOST_LISTED = 20;
/** A line that is being typed is nearly always wrong, so its errors wait for a pause. */
const PAUSE_MS = 350;
const SEVERITY_ERROR = 1;

/** @param {string} code */
async function explain(code) {
    const entry = await engine.explain(code, reader.locale);
    if (!entry) return showBanner(word("noExplanation", code));
    const example = entry.examples.find(({ language }) => language === draft.language) ?? entry.examples[0];
    const side = (/** @type {"wrong" | "right"} */ which) =>
        make("section", which, make("h3", "", `${word(which)} · ${languageOf(example.language).title}`),
             listing(example[which].trimEnd()));
    showDialog(code, [
        make("p", "lead", prose(entry.summary)),
        ...entry.cause.split(/\n\n+/).map((paragraph) => make("p", "", prose(paragraph))),
        ...example ? [make("div", "pair", side("wrong"), side("right"))] : [],
    ]).classList.add("wide");
}

/**
 * A message with the way to its line, its repairs and its explanation.
 * @param {{severity: "error" | "warning", message: string, code?: string, line: number, column: number,
 *          notes?: {message: string}[]}} problem
 * @param {HTMLElement[]} repairs
 */
export function problemRow({ severity, message, code, line, column, notes = [] }, repairs = []) {
    const text = [message, ...notes.map((note) => note.message)].join("\n");
    return make("div", `problem ${severity}`,
                line ? action(word("line", line), () => goToLine(line, column - 1), "plain place") : [],
                make("span", "wording", make("span", "unseen", `${word(severity)}: `), prose(text)),
                make("span", "remedies", repairs,
                     code ? action(word("explain"), () => explain(code).catch(showFailure)) : []));
}

/**
 * @param {LspDiagnostic} diagnostic
 * @param {Text} text
 */
async function repairsOf(diagnostic, text) {
    /** @type {(LspAction & {diagnostics?: LspDiagnostic[]})[]} */
    const offers = await served.ask(text, "codeAction", {
        range: diagnostic.range, context: { diagnostics: [diagnostic], only: ["quickfix"] } }) ?? [];
    const isOwn = (/** @type {LspDiagnostic} */ { range, code }) =>
        code === diagnostic.code && JSON.stringify(range) === JSON.stringify(diagnostic.range);
    return offers.filter((offer) => offer.diagnostics?.some(isOwn)).map(({ title, edit }) => ({
        name: title.replace(/`([^`]+)`/g, "“$1”"),
        apply() {
            if (text !== view.state.doc) return;
            view.dispatch({ changes: changesOf(text, edit.changes[served.uri]), userEvent: "repair" });
            view.focus();
        },
    }));
}

/**
 * @param {LspDiagnostic[]} diagnostics
 * @param {Text} text
 */
async function showProblems(diagnostics, text) {
    const { version } = served;
    if (text !== view.state.doc) return;
    const repairs = await Promise.all(diagnostics.slice(0, MOST_LISTED).map((each) => repairsOf(each, text)));
    if (text !== view.state.doc || version !== served.version) return;
    const problems = diagnostics.map(({ range, severity, code, message }, index) => ({
        ...extentOf(text, range), code, message, actions: repairs[index],
        renderMessage: () => make("span", "", prose(message)),
        severity: /** @type {"error" | "warning"} */ (severity === SEVERITY_ERROR ? "error" : "warning"),
        line: range.start.line + 1, column: range.start.character + 1,
    }));
    view.dispatch(setDiagnostics(view.state, problems));
    const unlisted = problems.length - MOST_LISTED;
    byId("problems").replaceChildren(
        ...problems.slice(0, MOST_LISTED).map((problem) =>
            problemRow(problem, problem.actions.map(({ name, apply }) => action(name, apply, "repair")))),
        ...unlisted > 0 ? [make("p", "problem dim", word("moreProblems", unlisted))] : []);
    const errors = problems.filter(({ severity }) => severity === "error").length;
    const count = word("problemCount", errors, problems.length - errors);
    if (byId("problem-count").textContent !== count) byId("problem-count").textContent = count;
}

export function startProblems() {
    /** @type {ReturnType<typeof setTimeout> | undefined} */
    let timer;
    served.onDiagnostics = (diagnostics, text) => {
        clearTimeout(timer);
        timer = setTimeout(showProblems, diagnostics.length ? PAUSE_MS : 0, diagnostics, text);
    };
    on(["draft"], () => byId("problems").replaceChildren());
}

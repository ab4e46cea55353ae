// Errors and warnings: underlined in the editor and listed below it, with their repairs and explanations.
import { setDiagnostics } from "@codemirror/lint";
import { make, prose } from "../../page/dom.js";
import { changesOf, extentOf } from "./client.js";
import { goToLine, served, view } from "./editor.js";
import { explain } from "./explaining.js";
import { catalogue, languageOf, on, revise } from "./session.js";
import { action, byId, hideBanner, showFailure } from "./widgets.js";
import { word } from "./words.js";

/** @typedef {import("@codemirror/state").Text} Text */

const MOST_LISTED = 20;
/** A line that is being typed is nearly always wrong, so its errors wait for a pause. */
const PAUSE_MS = 350;
const SEVERITY_ERROR = 1;

/**
 * @typedef {{severity: "error" | "warning", message: string, code?: string, line: number, column: number,
 *            notes?: {message: string}[]}} Problem
 */

/** @param {{code?: string, message: string}} problem */
function languageMeant({ code, message }) {
    if (code !== "wrong-language") return undefined;
    return catalogue.languages.find(({ id }) => message.includes(`--lang=${id}\``));
}

/**
 * educ's advice on a wrong language is a flag or another file name. A page has neither.
 * @template {{code?: string, message: string}} Worded
 * @param {Worded} problem
 * @returns {Worded}
 */
export function wordedForPage(problem) {
    const meant = languageMeant(problem);
    if (!meant) return problem;
    return { ...problem, message: word("otherLanguage", meant.title, languageOf().title), notes: [] };
}

/** @param {Problem} problem The lines after its message's first are hints. */
function wordingOf(problem) {
    const { message, notes = [] } = wordedForPage(problem);
    const [first, ...hints] = [...message.split("\n"), ...notes.map((note) => note.message)];
    return [...prose(first), ...hints.map((hint) => make("span", "hint", prose(hint)))];
}

/** @param {Problem} problem */
function wayOut(problem) {
    const meant = languageMeant(problem), { code } = problem;
    if (!meant) return code ? action(word("explain"), () => explain(code).catch(showFailure)) : [];
    return action(word("switchLanguage", meant.title), () => {
        hideBanner();
        revise("dialect", { language: meant.id, rules: {} });
    }, "repair");
}

/**
 * A message with the way to its line, its repairs and its explanation.
 * @param {Problem} problem
 * @param {HTMLElement[]} repairs
 */
export function problemRow(problem, repairs = []) {
    const { severity, line, column } = problem;
    return make("div", `problem ${severity}`,
                line ? action(word("line", line), () => goToLine(line, column - 1), "plain place") : [],
                make("span", "wording", make("span", "unseen", `${word(severity)}: `), wordingOf(problem)),
                make("span", "remedies", repairs, wayOut(problem)));
}

/** @param {number} count A phone has room for one problem, and shows the rest on request. */
function unfolder(count) {
    const button = action(word("allProblems", count), () => {
        const isUnfolded = byId("problems").classList.toggle("unfolded");
        button.textContent = word(isUnfolded ? "fewerProblems" : "allProblems", count);
    }, "plain unfold");
    return button;
}

/** @param {HTMLElement[]} rows */
function list(...rows) {
    byId("problems").replaceChildren(...rows);
    byId("problems").classList.remove("unfolded");
    byId("problems").scrollTop = 0;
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
    diagnostics.sort((a, b) => a.severity - b.severity);
    if (text !== view.state.doc) return;
    const repairs = await Promise.all(diagnostics.slice(0, MOST_LISTED).map((each) => repairsOf(each, text)));
    if (text !== view.state.doc || version !== served.version) return;
    const problems = diagnostics.map(({ range, severity, code, message }, index) => ({
        ...extentOf(text, range), code, message, actions: repairs[index],
        severity: /** @type {"error" | "warning"} */ (severity === SEVERITY_ERROR ? "error" : "warning"),
        line: range.start.line + 1, column: range.start.character + 1,
    }));
    view.dispatch(setDiagnostics(view.state, problems.map((problem) =>
        ({ ...problem, renderMessage: () => make("span", "", wordingOf(problem)) }))));
    const unlisted = problems.length - MOST_LISTED;
    const rows = problems.slice(0, MOST_LISTED).map((problem) =>
        problemRow(problem, problem.actions.map(({ name, apply }) => action(name, apply, "repair"))));
    if (rows.length > 1) rows[0].lastElementChild?.prepend(unfolder(problems.length));
    list(...rows, ...unlisted > 0 ? [make("p", "problem dim", word("moreProblems", unlisted))] : []);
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
    on(["draft", "dialect"], list);
}

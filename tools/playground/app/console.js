// Running a program: its output, the input that it asks for, and how it ended.
import { make, notice } from "../../page/dom.js";
import { markFailure } from "./editor.js";
import { problemRow } from "./problems.js";
import { draft, engine, on, program, revise, setReplay } from "./session.js";
import { byId, field } from "./widgets.js";
import { word } from "./words.js";

/** @typedef {import("../engine/engine.js").Ending} Ending */
/** @typedef {"idle" | "running" | "waiting" | Ending["kind"]} RunState */

/** The console keeps this much of the end of the output, so endless output costs no more than it. */
const MOST_CHARACTERS = 60_000, MOST_LINES = 2000;
/** Wrapping one line can take time in the square of its length. */
const LONGEST_LINE = 12_000;

const log = byId("log"), answer = field("answer");
/** @type {import("../engine/engine.js").Run | undefined} */
let current;
/** @type {RunState} */
let state = "idle";
/** Output that is not yet drawn, and all that this run has been given. */
let undrawn = "", given = "";
let drawingTook = 0;
/** @type {string[]} Lines that were pasted before the program asked for them. */
let ahead = [];

const isLive = () => state === "running" || state === "waiting";

function scrollToEnd() {
    byId("transcript").scrollTop = byId("transcript").scrollHeight;
}

/**
 * Where the part that fits in the console begins.
 * @param {string} text
 */
function cutOf(text) {
    let start = text.length;
    for (let lines = 0; lines < MOST_LINES && start > 0; lines++) {
        const end = start;
        start = end > 1 ? text.lastIndexOf("\n", end - 2) + 1 : 0;
        if (end - start <= LONGEST_LINE) continue;
        start = end - LONGEST_LINE;
        break;
    }
    return Math.max(start, text.length - MOST_CHARACTERS);
}

/** @param {...(Node | string)} pieces */
function append(...pieces) {
    const pane = byId("transcript");
    const isAtEnd = pane.scrollHeight - pane.scrollTop - pane.clientHeight < 40;
    log.append(...pieces);
    for (let excess = cutOf(log.textContent ?? ""); excess > 0 && log.firstChild;) {
        const first = log.firstChild, text = first.textContent ?? "";
        if (text.length > excess) first.textContent = text.slice(excess);
        else first.remove();
        excess -= text.length;
        byId("output-cut").hidden = false;
    }
    if (isAtEnd) scrollToEnd();
}

function draw() {
    const started = performance.now();
    if (undrawn) append(undrawn);
    undrawn = "";
    drawingTook = performance.now() - started;
}

/** @param {string} text */
function print(text) {
    // However slow the device, drawing leaves it most of its time for the reader.
    if (!undrawn) setTimeout(draw, 20 + 4 * drawingTook);
    undrawn = (undrawn + text).slice(-2 * MOST_CHARACTERS);
}

/**
 * @param {RunState} kind
 * @param {string} text
 */
function showState(kind, text) {
    byId("ending-line").dataset.kind = state = kind;
    byId("ending-line").textContent = text;
    const hadFocus = [byId("prompt"), byId("stop")].some((each) => each.contains(document.activeElement));
    field("stop").disabled = !isLive();
    // Once shown it stays for the whole run, or a phone's keyboard would come and go at each read.
    if (kind !== "running") byId("prompt").hidden = !isLive();
    // Not to the editor or to Run, where a line too many would change the program or run it again.
    if (!isLive() && hadFocus) byId("transcript").focus();
}

/** @param {string} line */
function give(line) {
    append(make("span", "typed", `${line}\n`));
    given += `${line}\n`;
    current?.give(line);
}

/** Gives the program a line, if it waits for one and one has been typed. */
function feed() {
    if (state !== "waiting" || !ahead.length) return;
    give(`${ahead.shift()}`);
    setReplay(given);
    showState("running", word("running"));
}

/** What has been typed comes before the end. */
function endInput() {
    const lines = answer.value ? [...ahead, answer.value] : ahead;
    ahead = [];
    answer.value = "";
    draw();
    lines.forEach(give);
    if (lines.length) setReplay(given);
    showState("running", word("running"));
    current?.endInput();
}

/** @param {() => void} reveal */
function ask(reveal) {
    draw();
    showState("waiting", word("waiting"));
    if (ahead.length) return feed();
    reveal();
    answer.focus();
    scrollToEnd();
}

/** @param {{kind: Ending["kind"], status?: number}} ending */
export function endingText({ kind, status = 0 }) {
    if (kind === "exited") return word(status ? "finishedWith" : "finished", status);
    return word(kind === "stopped" ? "stopped" : kind === "not-compiled" ? "notCompiled" : "failed");
}

/**
 * @param {Ending} ending
 * @param {boolean} isTextSame
 */
function showEnding(ending, isTextSame) {
    draw();
    const outcome = byId("outcome");
    if (ending.kind === "failed") outcome.append(problemRow({ ...ending.error, severity: "error" }));
    if (ending.kind === "failed" && isTextSame) markFailure(ending.error.line);
    if (ending.kind === "broken") outcome.append(notice(ending.message, "error"));
    if (ending.kind === "not-compiled") {
        outcome.append(...ending.diagnostics.filter(({ severity }) => severity === "error").slice(0, 1)
            .map((error) => problemRow(error)));
    }
    showState(ending.kind, endingText(ending));
    scrollToEnd();
}

function clear() {
    current?.stop();
    current = undefined;
    undrawn = answer.value = "";
    ahead = [];
    log.replaceChildren();
    byId("outcome").replaceChildren();
    byId("output-cut").hidden = true;
    showState("idle", "");
    markFailure(0);
}

/** @param {() => void} reveal Brings the console into view. */
export async function runProgram(reveal) {
    clear();
    reveal();
    showState("running", word("running"));
    const { text, input } = draft;
    given = input && !input.endsWith("\n") ? `${input}\n` : input;
    if (given) setReplay(given);
    /** @type {import("../engine/engine.js").Run} */
    const run = current = engine.run(program(), {
        input: given, echoes: true,
        onOutput: (output) => run === current && print(output),
        onRead: () => run === current && ask(reveal),
    });
    const ending = await run.ending;
    if (run === current) showEnding(ending, text === draft.text);
}

function submit() {
    ahead.push(answer.value);
    answer.value = "";
    feed();
}

/** @param {ClipboardEvent} event A field of one line would join the lines of a paste. */
function pasteLines(event) {
    const pasted = event.clipboardData?.getData("text").split(/\r\n?|\n/) ?? [];
    if (pasted.length < 2) return;
    event.preventDefault();
    pasted[0] = answer.value + pasted[0];
    answer.value = `${pasted.pop()}`;
    ahead = ahead.concat(pasted);
    feed();
}

/** @param {string} input What the program is given beforehand. */
export function setInput(input) {
    if (field("input").value !== input) field("input").value = input;
    revise("input", { input });
    setReplay(input);
}

export function startConsole() {
    on(["draft"], () => {
        clear();
        field("input").value = draft.input;
        byId("input-box").toggleAttribute("open", draft.input !== "");
    });
    // What is on show came from another language, or is worded in another.
    on(["dialect"], clear);
    on(["locale"], () => isLive() || clear());
    // A phone's keyboard opens after the question has been printed.
    new ResizeObserver(() => isLive() && scrollToEnd()).observe(byId("transcript"));
    byId("input").addEventListener("input", () => setInput(field("input").value));
    byId("stop").addEventListener("click", () => current?.stop());
    byId("send").addEventListener("click", () => {
        answer.focus();
        submit();
    });
    byId("end-input").addEventListener("click", endInput);
    answer.addEventListener("paste", pasteLines);
    // Not a form, since a sandboxed frame may forbid those.
    answer.addEventListener("keydown", (event) => {
        if (event.key === "Enter" && !event.ctrlKey && !event.metaKey && !event.isComposing) submit();
        else if (event.key === "d" && event.ctrlKey) endInput();
        else return;
        event.preventDefault();
    });
}

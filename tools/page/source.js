// The pane with the program: highlighted, with its messages in place, and marked by the stages.
import { chosen, data, say } from "./data.js";
import { announce, byId, isShortcut, make, moveClass, prose, reveal } from "./dom.js";
import { listbox } from "./listbox.js";
import { isWholeLine, overlaps, spanOf, startOf, wholeLine } from "./spans.js";

/** @typedef {{span: Span, kind: string}} Piece */
/** @typedef {{element: HTMLElement, span: Span}} Word A token or a comment, within one line. */

const sourceLines = data.source.replace(/\n$/, "").split("\n").map((line) => [...line]);

/** @type {{element: HTMLElement, words: Word[]}[]} */
let sourceRows = [];
/** @type {(index: number) => void} */
let pointAtRow;

/** The tokens and comments of each line, cut at its ends. */
function piecesByLine() {
    /** @type {Piece[][]} */
    const lines = sourceLines.map(() => []);
    const pieces = [
        ...(data.tokens?.tokens ?? []).map(({ span, class: kind }) => ({ span, kind })),
        ...(data.tokens?.comments ?? []).map(({ span }) => ({ span, kind: "comment" })),
    ].sort((left, right) => startOf(left.span) - startOf(right.span));
    for (const { span, kind } of pieces) {
        for (let line = span[0]; line <= Math.min(span[2], lines.length); line++) {
            const from = line === span[0] ? span[1] : 1;
            const to = line === span[2] ? span[3] : sourceLines[line - 1].length + 1;
            if (from < to) lines[line - 1].push({ span: [line, from, line, to], kind });
        }
    }
    return lines;
}

/**
 * @param {Piece[]} pieces
 * @param {number} index
 */
function sourceRow(pieces, index) {
    const characters = sourceLines[index];
    const code = make("span", "text");
    let done = 0;
    const words = pieces.map(({ span, kind }) => {
        const element = make("span", `word ${kind}`,
                             characters.slice(span[1] - 1, span[3] - 1).join(""));
        code.append(characters.slice(done, span[1] - 1).join(""), element);
        done = span[3] - 1;
        return { element, span };
    });
    code.append(characters.slice(done).join(""));
    code.style.setProperty("--indent", `${Math.max(0, characters.findIndex((each) => each !== " "))}ch`);
    const element = make("div", { class: "line", "data-line": `${index + 1}` },
                         make("span", "gutter", `${index + 1}`), code);
    return { element, words };
}

/** @param {Span} span */
function rowsOf(span) {
    const last = span[3] === 1 && span[2] > span[0] ? span[2] - 1 : span[2];
    return sourceRows.slice(Math.min(span[0], sourceRows.length) - 1, last);
}

/** @param {Span} span */
function wordsOf(span) {
    return rowsOf(span).flatMap((row) => row.words).filter((word) => overlaps(word.span, span))
        .map((word) => word.element);
}

/** @param {Diagnostic} diagnostic */
export function diagnosticHeading({ severity, message, code }) {
    return [make("strong", "", say(severity === "error" ? "ERROR" : "WARNING")), ": ",
            ...prose(message), " ", make("span", "dim slug", `[${code}]`)];
}

/** @param {Diagnostic} diagnostic */
function placeDiagnostic(diagnostic) {
    const span = spanOf(diagnostic);
    const [row] = rowsOf(span);
    // What is missing has no width, so the token before it is underlined.
    const words = wordsOf(span);
    if (!words.length) words.push(...wordsOf([span[0], span[1] - 1, span[0], span[1]]));
    for (const word of words) word.classList.add(`has-${diagnostic.severity}`);
    row.element.append(make("span", `notice ${diagnostic.severity}`, diagnosticHeading(diagnostic)));
}

/**
 * Marks these parts of the source, and no others.
 * @param {Span[]} spans The first is brought into sight.
 */
export function markSource(spans) {
    const pane = byId("source");
    const rows = spans.flatMap(rowsOf);
    const words = spans.filter((span) => !isWholeLine(span)).flatMap(wordsOf);
    moveClass(pane, "marked", rows.map((row) => row.element));
    moveClass(pane, "lit", words);
    pointAtRow(sourceRows.indexOf(rows[0]));
    reveal(words[0] ?? rows[0]?.element);
}

/**
 * Puts the stepper's arrow on the line that runs next.
 * @param {number} line 0 for none.
 */
export function markNextLine(line) {
    moveClass(byId("source"), "next", line ? [sourceRows[line - 1].element] : []);
}

/** @param {(choice: Choice) => void} follow Told of each line or token that the reader chooses. */
export function showSource(follow) {
    sourceRows = piecesByLine().map(sourceRow);
    const words = sourceRows.flatMap((row) => row.words);
    const rows = sourceRows.map((row) => row.element);
    const box = make("div", { id: "source", class: "code" }, make("div", "lines", rows));
    /** @type {Choice} */
    let last = { span: wholeLine(1), isLine: true };

    /** @param {Choice} choice */
    function choose(choice) {
        last = choice;
        markSource([choice.span]);
        follow(choice);
    }

    pointAtRow = listbox(box, say("SOURCE"), rows, (index, target) => {
        const word = sourceRows[index].words.find((each) => each.element === target);
        choose({ span: word?.span ?? wholeLine(index + 1), isLine: !word });
    });
    box.addEventListener("keydown", (event) => {
        if (!["ArrowLeft", "ArrowRight"].includes(event.key) || isShortcut(event)) return;
        event.preventDefault();
        const here = startOf(last.span);
        const word = event.key === "ArrowLeft"
            ? words.filter((each) => startOf(each.span) < here).pop()
            : words.find((each) => startOf(each.span) >= here + (last.isLine ? 0 : 1));
        if (!word) return;
        choose({ span: word.span, isLine: false });
        announce(word.element.textContent ?? "");
    });
    data.diagnostics[chosen.locale].forEach(placeDiagnostic);
    byId("source-pane").replaceChildren(make("div", "bar", make("h2", "", say("SOURCE"))), box);
}

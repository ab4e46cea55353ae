// The pane with the program: highlighted, with its messages in place, and marked by the stages.
import { isShortcut, make, moveClass, prose, reveal } from "./dom.js";
import { listbox } from "./listbox.js";
import { isWholeLine, overlaps, spanOf, startOf, wholeLine } from "./spans.js";

/** @typedef {{span: Span, kind: string}} Piece */
/** @typedef {{element: HTMLElement, span: Span}} Word A token or a comment, within one line. */
/** @typedef {{element: HTMLElement, words: Word[]}} SourceRow */

/**
 * The tokens and comments of each line, cut at its ends.
 * @param {PageData} data
 * @param {string[][]} sourceLines The characters of each.
 */
function piecesByLine(data, sourceLines) {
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
 * @param {string[]} characters
 * @param {Piece[]} pieces
 * @param {number} index
 * @returns {SourceRow}
 */
function sourceRow(characters, pieces, index) {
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

/**
 * @param {SourceRow[]} rows
 * @param {Span} span
 */
function rowsOf(rows, span) {
    const last = span[3] === 1 && span[2] > span[0] ? span[2] - 1 : span[2];
    return rows.slice(Math.min(span[0], rows.length) - 1, last);
}

/**
 * @param {SourceRow[]} rows
 * @param {Span} span
 */
function wordsOf(rows, span) {
    return rowsOf(rows, span).flatMap((row) => row.words).filter((word) => overlaps(word.span, span))
        .map((word) => word.element);
}

/**
 * @param {Page} page
 * @param {Diagnostic} diagnostic
 */
export function diagnosticHeading(page, { severity, message, code }) {
    return [make("strong", "", page.say(severity === "error" ? "ERROR" : "WARNING")), ": ",
            ...prose(message), " ", make("span", "dim slug", `[${code}]`)];
}

/**
 * @param {Page} page
 * @param {SourceRow[]} rows
 * @param {Diagnostic} diagnostic
 */
function placeDiagnostic(page, rows, diagnostic) {
    const span = spanOf(diagnostic);
    const [row] = rowsOf(rows, span);
    // What is missing has no width, so the token before it is underlined.
    const words = wordsOf(rows, span);
    if (!words.length) words.push(...wordsOf(rows, [span[0], span[1] - 1, span[0], span[1]]));
    for (const word of words) word.classList.add(`has-${diagnostic.severity}`);
    row.element.append(make("span", `notice ${diagnostic.severity}`, diagnosticHeading(page, diagnostic)));
}

/**
 * @param {Page} page
 * @param {HTMLElement} pane It is filled.
 * @param {(choice: Choice) => void} follow Told of each line or token that the reader chooses.
 * @returns {SourcePane}
 */
export function showSource(page, pane, follow) {
    const lines = page.data.source.replace(/\n$/, "").split("\n").map((line) => [...line]);
    const rows = piecesByLine(page.data, lines)
        .map((pieces, index) => sourceRow(lines[index], pieces, index));
    const words = rows.flatMap((row) => row.words);
    const elements = rows.map((row) => row.element);
    const box = make("div", { id: "source", class: "code" }, make("div", "lines", elements));
    /** @type {Choice} */
    let last = { span: wholeLine(1), isLine: true };

    /** @param {Span[]} spans The first is brought into sight. */
    function mark(spans) {
        const marked = spans.flatMap((span) => rowsOf(rows, span));
        const lit = spans.filter((span) => !isWholeLine(span)).flatMap((span) => wordsOf(rows, span));
        moveClass(box, "marked", marked.map((row) => row.element));
        moveClass(box, "lit", lit);
        point(rows.indexOf(marked[0]));
        reveal(lit[0] ?? marked[0]?.element);
    }

    /** @param {Choice} choice */
    function choose(choice) {
        last = choice;
        mark([choice.span]);
        follow(choice);
    }

    const point = listbox(box, page.say("SOURCE"), elements, (index, target) => {
        const word = rows[index].words.find((each) => each.element === target);
        if (target?.matches(".stepping .gutter")) page.toggleBreakpoint(index + 1);
        else choose({ span: word?.span ?? wholeLine(index + 1), isLine: !word });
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
        page.announce(word.element.textContent ?? "");
    });
    for (const diagnostic of page.data.diagnostics[page.locale]) placeDiagnostic(page, rows, diagnostic);
    pane.replaceChildren(make("div", "bar", make("h2", "", page.say("SOURCE"))), box);

    /** @param {number[]} numbers */
    const linesAt = (numbers) => numbers.flatMap((line) => elements[line - 1] ?? []);
    return {
        mark,
        markNext: (line) => moveClass(box, "next", linesAt([line])),
        markBreakpoints: (numbers) => moveClass(box, "breakpoint", linesAt(numbers)),
    };
}

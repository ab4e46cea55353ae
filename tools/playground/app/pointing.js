// What the stages and the stepper show in the editor: marked spans, the next line and breakpoints.
import { Prec, RangeSet, StateEffect, StateField } from "@codemirror/state";
import { Decoration, EditorView, GutterMarker, gutter, keymap, lineNumbers } from "@codemirror/view";
import { wholeLine } from "../../page/spans.js";

/** @typedef {import("@codemirror/state").Text} Text */

/**
 * A set of ranges that moves with the text until an effect replaces it.
 * @template {import("@codemirror/state").RangeValue} Value
 * @param {RangeSet<Value>} empty
 */
function layer(empty) {
    /** @type {import("@codemirror/state").StateEffectType<RangeSet<Value>>} */
    const set = StateEffect.define();
    return { set, field: StateField.define({
        create: () => empty,
        update: (old, { effects, changes }) =>
            effects.find((each) => each.is(set))?.value ?? old.map(changes),
    }) };
}

const BREAKPOINT = new class extends GutterMarker {
    elementClass = "breakpoint";
}();
const marks = layer(Decoration.none), next = layer(Decoration.none);
const breakpoints = layer(/** @type {RangeSet<GutterMarker>} */ (RangeSet.empty));

/** @type {{choose?: (choice: Choice) => void, toggleBreakpoint?: (line: number) => void}} */
export const pointedAt = {};

/** @param {import("@codemirror/state").EditorState} state */
export function breakpointLines(state) {
    const lines = new Set();
    for (const at = state.field(breakpoints.field).iter(); at.value; at.next()) {
        lines.add(state.doc.lineAt(at.from).number);
    }
    return [...lines];
}

/**
 * @param {EditorView} view
 * @param {{from: number}} block
 */
function toggleBreakpoint({ state }, { from }) {
    pointedAt.toggleBreakpoint?.(state.doc.lineAt(from).number);
    return true;
}

export const pointing = [
    ...[marks, next].flatMap(({ field }) => [field, EditorView.decorations.from(field)]),
    breakpoints.field,
    Prec.high(gutter({ class: "breakpoints", markers: ({ state }) => state.field(breakpoints.field),
                       renderEmptyElements: true, domEventHandlers: { click: toggleBreakpoint } })),
    lineNumbers({ domEventHandlers: { click: toggleBreakpoint } }),
    keymap.of([{ key: "F9", run: (view) => toggleBreakpoint(view, view.state.selection.main) }]),
    EditorView.updateListener.of(({ state, transactions }) => {
        if (!transactions.some((each) => each.isUserEvent("select"))) return;
        const { head } = state.selection.main, { number, from, text } = state.doc.lineAt(head);
        const column = [...text.slice(0, head - from)].length + 1;
        const isLine = !/\S/.test(text[head - from] ?? "");
        // The views may not change the editor in the middle of its update.
        queueMicrotask(() => pointedAt.choose?.(
            { isLine, span: isLine ? wholeLine(number) : [number, column, number, column + 1] }));
    }),
];

/**
 * educ counts columns in code points, and the editor in UTF-16.
 * @param {Text} doc
 * @param {number} line
 * @param {number} column
 */
function offsetAt(doc, line, column) {
    if (line > doc.lines) return doc.length;
    const { from, text } = doc.line(Math.max(line, 1));
    return from + [...text].slice(0, column - 1).join("").length;
}

/**
 * @param {EditorView} view
 * @returns {SourcePane}
 */
export function sourcePane(view) {
    /**
     * @param {StateEffect<unknown>} effect
     * @param {number} [offset] It is brought into sight, unless the reader is at work in the editor.
     */
    function show(effect, offset) {
        view.dispatch({ effects: effect });
        if (offset === undefined || view.hasFocus) return;
        view.dispatch({ effects: EditorView.scrollIntoView(offset, { yMargin: 30 }) });
    }
    const startOf = (/** @type {number} */ line) => offsetAt(view.state.doc, line, 1);
    return {
        mark(spans) {
            const { doc } = view.state;
            const ranges = spans.flatMap(([line, column, endLine, endColumn]) => {
                const from = offsetAt(doc, line, column), to = offsetAt(doc, endLine, endColumn);
                return from < to ? Decoration.mark({ class: "pointed" }).range(from, to) : [];
            });
            show(marks.set.of(Decoration.set(ranges, true)), ranges[0]?.from);
        },
        markNext(line) {
            const mark = Decoration.line({ class: "next-line" });
            show(next.set.of(Decoration.set(line ? mark.range(startOf(line)) : [])));
        },
        markBreakpoints(lines) {
            show(breakpoints.set.of(RangeSet.of(lines.map((line) => BREAKPOINT.range(startOf(line))), true)));
        },
    };
}

// A run's frames, variables and arrays, with what the last step wrote picked out.
import { make } from "./dom.js";
import { CELLS_KEPT } from "./replay.js";

const FRAMES_SHOWN = 12;

/** @typedef {ReturnType<typeof import("./replay.js").replay>} RunState */
/** @typedef {import("./replay.js").Frame} RunFrame */

/**
 * @param {Page} page
 * @param {number} number
 * @param {string[]} names Every variable that holds it.
 * @param {import("./replay.js").RunArray} array
 * @param {number[]} written
 */
function arrayBox(page, number, names, { length, fill, cells }, written) {
    const boxes = Array.from({ length: Math.min(length, CELLS_KEPT) }, (_, index) =>
        make("span", "cell",
             make("span", written.includes(index) ? "value changed" : "value", cells[index] ?? fill),
             make("span", "index", `${index}`)));
    if (length > CELLS_KEPT) boxes.push(make("span", "dim", page.say("MORE_CELLS", length - CELLS_KEPT)));
    if (!length) boxes.push(make("span", "dim", page.say("EMPTY")));
    return make("div", "array",
                make("h3", "", make("span", "chip rule", page.say("ARRAY", number)), " ",
                     make("code", "", names.join(", "))),
                make("div", "cells", boxes));
}

/**
 * @param {Page} page
 * @param {Recording} run
 * @param {RunState} state
 * @param {RunEvent[]} events Those of the last step.
 */
export function memoryBoxes(page, run, state, events) {
    const { say } = page;
    const top = state.frames[state.frames.length - 1];
    // A step that calls writes in two frames: first the caller's, and then the new one.
    const call = events.map(([kind]) => kind).lastIndexOf("call");
    /** @type {Map<number, Set<string>>} The arrays on show, with their names. */
    const held = new Map();

    /**
     * @param {RunFrame} frame
     * @param {number} variable
     */
    function wasWritten(frame, variable) {
        const caller = call < 0 ? top : state.frames[state.frames.length - 2];
        return events.some(([kind, target], at) => (kind === "new" || kind === "set") &&
            target === variable &&
            (run.variables[variable].global || frame === (at > call ? top : caller)));
    }

    /**
     * @param {string} name
     * @param {string} type
     * @param {Value} value
     * @param {boolean} isNew
     */
    function variableRow(name, type, value, isNew) {
        if (typeof value === "number") held.set(value, (held.get(value) ?? new Set()).add(name));
        const shown = typeof value === "string"
            ? value : `→ ${say("ARRAY", [...held.keys()].indexOf(value) + 1)}`;
        return make("tr", "", make("th", { scope: "row" }, name), make("td", "type", type),
                    make("td", "", make("span", isNew ? "value changed" : "value", shown)));
    }

    /** @param {RunFrame} frame */
    function frameBox(frame) {
        const rows = [...frame.variables].map(([variable, value]) => {
            const { name, type } = run.variables[variable];
            return variableRow(name, type, value, wasWritten(frame, variable));
        });
        if (frame.result !== undefined) rows.push(variableRow(say("RESULT"), "", frame.result, true));
        return make("div", frame === top ? "frame top" : "frame", make("h3", "", frame.name),
                    make("table", "", rows));
    }

    const frames = [];
    if (state.globals.size) frames.push(frameBox({ name: say("GLOBALS"), variables: state.globals }));
    const hidden = state.frames.length - FRAMES_SHOWN;
    state.frames.forEach((frame, depth) => {
        if (depth === 0 || depth > hidden) frames.push(frameBox(frame));
        else if (depth === 1) frames.push(make("div", "frame gap", say("MORE_CALLS", hidden)));
    });
    const arrays = [...held].map(([id, names], index) => arrayBox(
        page, index + 1, [...names], state.arrays[id],
        events.flatMap((event) => event[0] === "cell" && event[1] === id ? [event[2]] : [])));
    return [make("div", "frames", frames), make("div", "arrays", arrays)];
}

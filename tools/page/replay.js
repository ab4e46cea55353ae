// The state of a run after some of its steps (specs/trace.md).

/** @typedef {Map<number, Value>} Variables By their index in the recording. */
/** @typedef {{name: string, variables: Variables, result?: Value}} Frame */
/** @typedef {{length: number, fill: string, cells: string[]}} RunArray */

/** A recording keeps no more of an array. */
export const CELLS_KEPT = 100;

/**
 * Starts afresh each time, which takes a few milliseconds at most, so going back needs no undoing.
 * @param {Recording} run
 * @param {number} count
 */
export function replay(run, count) {
    const state = {
        /** @type {Variables} */
        globals: new Map(),
        /** @type {Frame[]} */
        frames: [],
        /** @type {RunArray[]} */
        arrays: [],
        output: "",
    };
    /** @param {number} variable */
    const home = (variable) => run.variables[variable].global
        ? state.globals : state.frames[state.frames.length - 1].variables;

    for (const [, ...events] of run.steps.slice(0, count)) {
        for (const event of events) {
            switch (event[0]) {
            case "call":
                state.frames.push({ name: run.functions[event[1]].name, variables: new Map() });
                break;
            case "leave":
                state.frames.pop();
                break;
            case "result":
                state.frames[state.frames.length - 1].result = event[1];
                break;
            case "new":
            case "set":
                home(event[1]).set(event[1], event[2]);
                break;
            case "drop":
                home(event[1]).delete(event[1]);
                break;
            case "array":
                state.arrays[event[1]] = { length: event[2], fill: event[3], cells: [...event[4]] };
                break;
            case "resize":
                state.arrays[event[1]].length = event[2];
                break;
            case "cell":
                if (event[2] < CELLS_KEPT) state.arrays[event[1]].cells[event[2]] = event[3];
                break;
            case "print":
                state.output += event[1];
                break;
            }
        }
    }
    return state;
}

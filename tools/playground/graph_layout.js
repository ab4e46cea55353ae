// Graphviz for a page with no `dot`: Viz.js, in a Worker so that a hard graph cannot freeze the page.

const PATIENCE_MS = 10000;

// Viz.js is loaded before this, and defines `Viz`.
const LAYOUT_SCRIPT = `
const ready = Viz.instance();
onmessage = ({ data }) => ready.then((viz) => viz.renderString(data, { format: "svg" }))
    .then((svg) => postMessage(svg), () => postMessage(null));
`;

/**
 * @param {string} library The text of Viz.js's viz-global.js.
 * @param {number} [patience] A graph that takes more milliseconds is given up.
 * @returns {GraphLayout}
 */
export function graphLayout(library, patience = PATIENCE_MS) {
    let address = "";
    /** @type {Worker | undefined} One that has finished is kept for the next graph. */
    let idle;
    /** @type {{dot: string, svg: string} | undefined} Many edits leave a graph as it was. */
    let last;

    return (dot, signal) => new Promise((resolve) => {
        if (last?.dot === dot) {
            resolve({ svg: last.svg });
            return;
        }
        address ||= URL.createObjectURL(new Blob([library, ";", LAYOUT_SCRIPT], { type: "text/javascript" }));
        const worker = idle ?? new Worker(address);
        idle = undefined;
        const listening = new AbortController();
        const timer = setTimeout(() => finish({ why: "DOT_TOO_LARGE" }), patience);

        /** @param {Drawing} drawing */
        function finish(drawing) {
            clearTimeout(timer);
            listening.abort();
            if (drawing.svg) last = { dot, svg: drawing.svg };
            if (drawing.svg && !idle) idle = worker;
            else worker.terminate();
            resolve(drawing);
        }

        const fail = () => finish({ why: "DOT_FAILED" });
        const until = { signal: listening.signal };
        worker.addEventListener("message", ({ data }) => data ? finish({ svg: data }) : fail(), until);
        worker.addEventListener("error", fail, until);
        signal.addEventListener("abort", fail, until);
        worker.postMessage(dot);
    });
}

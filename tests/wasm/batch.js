// Usage: node batch.js EDUC.WASM <JOBS >RESULTS, for run.py.
// A program is given each line only when it stops at a read, so every case tests that too.
import { readFileSync } from "node:fs";
import { json } from "node:stream/consumers";
import { Instance, Refusal } from "../../tools/playground/engine/instance.js";

const module = new WebAssembly.Module(readFileSync(process.argv[2]));

function linesOf(input) {
    // A line end of UTF-16 has a NUL in it. A page never gives that, so it goes in one piece.
    if (input.includes(0)) return [input];
    return input.toString("latin1").split(/(?<=\n)/).map((line) => Buffer.from(line, "latin1"));
}

function perform(job) {
    const instance = new Instance(module);
    const program = { ...job.program, text: readFileSync(job.path) };
    const start = { ask: "start", program, arguments: job.arguments };
    const { compiles, diagnostics } = instance.ask(start).answer;
    if (!compiles || !job.runs) return { status: compiles ? 0 : 1, diagnostics, output: "" };

    const lines = linesOf(Buffer.from(job.input, "base64"));
    const pieces = [];
    for (let given = {}; ;) {
        const { answer, enclosure } = instance.ask({ ask: "resume", ...given });
        pieces.push(Buffer.from(enclosure));
        given = answer.state === "reading" ? { input: lines.shift(), ends: lines.length === 0 } : {};
        if (answer.error) diagnostics.push(answer.error);
        if (answer.state === "ended") {
            return { status: answer.status, diagnostics, output: Buffer.concat(pieces).toString("base64") };
        }
    }
}

function resultOf(job) {
    try {
        return perform(job);
    } catch (thrown) {
        if (!(thrown instanceof Refusal)) throw thrown;
        return { status: 2, diagnostics: [], output: "", refusal: thrown.message };
    }
}

console.log(JSON.stringify((await json(process.stdin)).map(resultOf)));

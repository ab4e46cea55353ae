// Usage: node engine.test.js EDUC.WASM EDUC
// The engine as the page uses it, threads and all. Its documents must be those of the command.
import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { setTimeout as sleep } from "node:timers/promises";
import { startEngine } from "../../tools/playground/engine/engine.js";
import "./web_worker.js";

const [wasm, educ] = process.argv.slice(2);
const engine = startEngine({ wasm: readFileSync(wasm), worker: "" });

const dl = (body, before = "") =>
    ({ language: "dl", locale: "en", text: `pgm\n${before}main {\n${body}\n}\nend_pgm\n` });
const GCD = "examples/dl/gcd.dl";
const gcd = { language: "dl", locale: "en", name: GCD, text: readFileSync(GCD, "utf8") };
const tall = dl(`int x = 1;\nprint(${Array(4900).fill("x").join(" + ")});`);

const command = (words, input) =>
    spawnSync(educ, words, { input, encoding: "utf8", env: { LC_ALL: "C" } }).stdout;

/** Types the lines, one at each read, and shows them as «line». */
async function run(program, { typed = [], ...options } = {}) {
    let output = "";
    const handle = engine.run(program, {
        onOutput: (text) => { output += text; },
        onRead() {
            if (typed.length === 0) return handle.endInput();
            output += `«${typed[0]}»`;
            handle.give(typed.shift());
        },
        ...options,
    });
    return { ...await handle.ending, output };
}

const SUM = dl('int a;\nint b;\nprint("a?");\nread(a);\nprint("b?");\nread(b);\nprint(a + b);');

const tests = {
    async "a read waits for a word, after its prompt"() {
        assert.deepEqual(await run(SUM, { typed: ["", " 2", "3"] }),
            { kind: "exited", status: 0, output: "a?\n«»« 2»b?\n«3»5\n" });
        assert.equal((await run(SUM, { typed: ["2 3"] })).output, "a?\n«2 3»b?\n5\n");
    },
    async "pasted input is echoed, and typed input is not"() {
        const { output } = await run(SUM, { input: "2", echoes: true, typed: ["3"] });
        assert.equal(output, "a?\n2\nb?\n«3»5\n");
    },
    async "the end of the input is a run-time error on the read's line"() {
        for (const options of [{ typed: ["2"] }, { input: "2", inputEnds: true, onRead: assert.fail }]) {
            const { kind, status, error } = await run(SUM, options);
            assert.deepEqual([kind, status, error.code, error.line], ["failed", 70, "end-of-input", 8]);
        }
    },
    async "a wrong program does not run"() {
        const { kind, diagnostics } = await run({ ...dl("print(x);"), locale: "pt" });
        assert.deepEqual([kind, diagnostics[0].code], ["not-compiled", "undeclared-name"]);
        assert.match(diagnostics[0].message, /não/);
    },
    async "an endless loop shows what it printed, leaves the engine free, and stops"() {
        let shown;
        const printed = new Promise((resolve) => { shown = resolve; });
        const handle = engine.run(dl('print("go");\nwhile (true) {}'), { onOutput: shown });
        assert.equal(await printed, "go\n");
        assert.equal((await engine.explain("overflow", "en")).code, "overflow");
        handle.stop();
        assert.deepEqual(await handle.ending, { kind: "stopped" });
    },
    async "a line that is not ended is shown while the program computes"() {
        const text = 'prt("wait");\nwhl (1 < 2) {}\n';
        let handle;
        const shown = await new Promise((onOutput) => {
            handle = engine.run({ language: "nome", locale: "en", text }, { onOutput });
            handle.ending.then(onOutput);
        });
        handle.stop();
        assert.equal(shown, "wait");
    },
    async "endless output comes in whole characters, and ends at the limit"() {
        let bytes = 0;
        function onOutput(text) {
            assert.ok(text.length <= 1 << 16 && !text.includes("\uFFFD"));
            bytes += Buffer.byteLength(text);
        }
        // 1,024 bytes a line, so that the limit cuts no character.
        const { error } = await run(dl(`while (true) { print("${"€".repeat(341)}"); }`), { onOutput });
        assert.deepEqual([error.code, bytes], ["output-limit", 64 << 20]);
    },
    async "a program waits for a page that is behind"() {
        const timer = globalThis.setTimeout;
        globalThis.setTimeout = () => {};  // So no piece is ever said to have been seen.
        let pieces = 0;
        const handle = engine.run(dl('while (true) { print("more"); }'), { onOutput: () => pieces++ });
        while (pieces < 4) await sleep(10);
        await sleep(100);
        globalThis.setTimeout = timer;
        handle.stop();
        assert.equal(pieces, 4);
    },
    async "endless recursion and endless allocation are run-time errors"() {
        const deep = await run(dl("print(f(1));", "func int f(int n) {\n  return f(n + 1) + 1;\n}\n"));
        assert.deepEqual([deep.error.code, deep.error.line], ["recursion-too-deep", 3]);
        const large = await run(dl('string s = "x";\nwhile (s <> "") {\ns = s + s;\n}'));
        assert.deepEqual([large.error.code, large.error.line], ["memory-limit", 5]);
        assert.match(large.error.message, /256 MiB/);
    },
    async "a program too deep for the stack gets a message, and the engine goes on"() {
        const { kind, message } = await run({ ...tall, locale: "pt" });
        assert.equal(kind, "broken");
        assert.match(message, /níveis demais/);
        await assert.rejects(engine.report(tall, ""), /nests too deeply/);
        assert.equal((await engine.tokens(gcd)).tokens[0].text, "pgm");
    },
    async "a compilation too large for the memory gets a message"() {
        const large = dl(`int x = 0;\nread(x);\n${"x=x*x/x;".repeat(2000000)}`);
        assert.deepEqual(await run(large),
            { kind: "broken", message: "there is not enough memory", output: "" });
    },
    async "the server follows the rules, and starts again after a failure"() {
        let hear;
        const send = engine.lsp({ locale: "en", rules: { int: "64" },
            onMessage: (message) => hear(JSON.parse(message)), onReset: (why) => hear(why) });
        const tell = (message) => new Promise((resolve) => {
            hear = resolve;
            send(JSON.stringify({ jsonrpc: "2.0", ...message }));
        });
        async function open({ text }) {
            assert.ok((await tell({ id: 1, method: "initialize", params: { capabilities: {} } })).result);
            const textDocument = { uri: "file:///a.dl", languageId: "dl", version: 1, text };
            return tell({ method: "textDocument/didOpen", params: { textDocument } });
        }
        assert.match(await open(tall), /nests too deeply/);
        const { params } = await open(dl("print(5000000000 + y);"));
        assert.deepEqual(params.diagnostics.map(({ code }) => code), ["undeclared-name"]);
    },
    async "the languages come with their own rules"() {
        const { languages, rules } = await engine.languages();
        const own = Object.fromEntries(languages.map((language) => [language.id, language]));
        assert.deepEqual([own.dl.extensions[0], own.dl.rules.int, rules.int], [".dl", "32", ["32", "64"]]);
        assert.ok("arrays" in own.dl.rules && !("arrays" in own.nome.rules));
        await assert.rejects(engine.tokens({ ...gcd, language: "cobol" }), /`cobol`/);
        await assert.rejects(engine.tokens({ ...gcd, rules: { int: "7" } }), /`int=7`/);
    },
    async "files are decoded, or refused"() {
        for (const bytes of [Buffer.from("ação\r\n", "latin1"), Buffer.from("\uFEFFação\r\n", "utf16le")]) {
            assert.equal(await engine.decode(bytes, "a.dl", "en"), "ação\n");
        }
        await assert.rejects(engine.decode(Buffer.from("%PDF-1.4\n\0"), "a.pdf", "en"), /PDF format/);
    },
    async "the report has every stage, and a run that fails"() {
        const data = await engine.report(gcd, "12");
        assert.deepEqual(data.tokens, JSON.parse(command(["--emit=tokens", "--format=json", GCD])));
        assert.deepEqual(data.symbols, JSON.parse(command(["--emit=symbols", "--format=json", GCD])));
        assert.match(data.ir_drawing.dot, /^digraph/);
        assert.deepEqual([data.omitted, data.run.end.code], [[], "end-of-input"]);
        assert.ok(data.c.lines.length > 0 && data.passes.passes.length > 0 && data.failure.pt);
        assert.equal((await engine.report(dl("while (true) {}"), "")).run.end.kind, "stopped");
        await assert.rejects(engine.report(dl("\n".repeat(4000)), ""), /too large for a page/);
    },
    async "translations and comparisons are the command's"() {
        assert.equal((await engine.translate(gcd, "meer")).text, command(["translate", "--to=meer", GCD]));
        assert.equal((await engine.translate(dl("print(x);"), "meer")).text, null);
        assert.deepEqual(await engine.compare([gcd, { ...gcd, rules: { int: "64" } }], "12 18"),
            JSON.parse(command(["compare", "--format=json", "--with=int=64", GCD], "12 18")));
        assert.deepEqual(await engine.compareLanguages("en"),
            JSON.parse(command(["compare", "--format=json"])).tables);
        assert.equal(await engine.explain("no-such-code", "en"), null);
    },
};

let failed = 0;
for (const [name, test] of Object.entries(tests)) {
    await Promise.race([test(), sleep(120000).then(() => assert.fail("no answer"))]).catch((error) => {
        console.log(`FAIL ${name}\n${error.stack}`);
        failed++;
    });
}
console.log(`${Object.keys(tests).length - failed} passed, ${failed} failed`);
process.exit(failed ? 1 : 0);

// The stepper.
import assert from "node:assert/strict";
import { clickLine, marksLines, mentions, press, shows, texts } from "./support.js";

const SHARED = `Funcao Vazio put(Int items[], Int value) Initiate
    items[1] = value;
Halt
Funcao Vazio Central() Initiate
    Int numbers[3];
    Int n;
    Ler(n);
    put(numbers, n);
    Escrever(numbers[1]);
Halt
`;

const dl = (body) => `pgm\nmain {\n${body}\n}\nend_pgm\n`;
const state = (page) => texts(page, "#source .marked, .counter, .sentence, .card");

export default {
    async "stepping back, by key or by slider, retraces stepping forwards"(bench) {
        const page = await bench.open("a.pyr", SHARED, { flags: ["--stdin", bench.write("in", "42\n")] });
        const seen = [await state(page)];
        for (const line of [6, 7, 8, 2]) {
            await press(page, "ArrowRight");
            await marksLines(page, [line]);
            seen.push(await state(page));
        }
        await shows(page, ".frame h3", ["Central", "put"]);
        await shows(page, ".top .value", ["→ array 1", "42"]);
        await shows(page, ".array code", ["numbers, items"]);
        await shows(page, ".cell .value", ["0", "42", "0"]);
        await shows(page, "#memory .changed", ["42"]);
        await mentions(page, "#line-ir", /store %items/);
        await mentions(page, "#line-c", /items\[rt_check_index\(AT\(\d+\), 1, .*\] = value;/);
        await shows(page, "#output pre", [""]);
        assert.equal(await page.isVisible("#ending"), false);

        await press(page, "End");
        await shows(page, ".frame h3", ["Central"]);
        await mentions(page, "#output pre", /^42\n?$/);
        await mentions(page, "#ending:visible", /finished/);

        await page.locator("input[type=range]").fill("5");
        for (const before of seen.reverse()) {
            assert.deepEqual(await state(page), before);
            await press(page, "ArrowLeft");
        }
        await clickLine(page, 9);
        await mentions(page, ".sentence", /After line 9/);
    },

    async "a breakpoint stops the run before its line, in both directions and while playing"(bench) {
        const page = await bench.open("a.dl", dl("int n = 0;\nwhile (n < 3) {\nn += 1;\n}\nprint(n);"));
        await page.click("[data-line='5'] .gutter");
        await shows(page, ".breakpoint .gutter", ["5"]);
        for (const [key, value] of [["F8", "0"], ["F8", "1"], ["F8", "2"], ["Shift+F8", "1"]]) {
            await press(page, key);
            await shows(page, ".stopped, .frame .value", ["before line 5", value]);
            await shows(page, ".next .gutter", ["5"]);
        }
        await page.click("[aria-label=Play]");
        await page.waitForSelector("[aria-label=Play][aria-pressed=false]");
        await shows(page, ".stopped, .frame .value", ["before line 5", "2"]);
        await page.click("button:text-is('PT')");
        await shows(page, ".breakpoint .gutter", ["5"]);
        await page.click("[aria-label='Ponto de parada: linha 5'][aria-pressed=true]");
        await press(page, "F8");
        await mentions(page, "#ending:visible", /terminou/);

        await page.focus("#source");
        await press(page, "Home", ...Array(6).fill("ArrowDown"), "F9", "Shift+F8");
        await shows(page, ".stopped, .frame .value", ["antes da linha 7", "3"]);
    },

    async "an endless loop gives a page that says where it stopped"(bench) {
        const page = await bench.open("a.dl", dl("int n = 0;\nwhile (n >= 0) {\nn += 1;\n}"));
        await mentions(page, "#ending:visible", /stops after 10,000 steps/);
        await press(page, "End", "ArrowLeft");
        await shows(page, ".counter", ["9,999 of 10,000"]);
        await shows(page, ".frame .value", ["4999"]);
    },

    async "deep calls and long arrays are cut short"(bench) {
        const page = await bench.open("a.dl", "pgm\nfunc int f(int n) { return f(n + 1); }\n" +
                                              "main { int a[250]; print(f(a[0])); }\nend_pgm\n");
        await page.locator("input[type=range]").fill("101");
        assert.equal(await page.locator(".frame h3").count(), 12);
        await shows(page, ".frame.gap", ["… other calls: 89"]);
        await shows(page, ".top .value", ["99"]);
        await shows(page, ".cells > .dim", ["… and 150 more"]);
    },

    async "a run-time error is told in both languages"(bench) {
        const page = await bench.open("a.dl", dl("int n;\nread(n);"), { flags: ["--locale=pt"] });
        await mentions(page, "#ending", /erro na linha 4: .*entrada.*\[end-of-input\].*--stdin/);
        await page.click("button:text-is('EN')");
        await mentions(page, "#ending", /error at line 4: .*input.* \[end-of-input\].*--stdin/);
    },
};

// The stages, the stepper and the comparisons.
import assert from "node:assert/strict";
import { STAGES } from "../page/support.js";
import { dl, ends, holds, isWhole, linkTo, press, run, says, texts, write } from "./visitor.js";

const DOUBLE = dl("int n;\nread(n);\nn = n * 2;\nprint(n);");
/** Something of that program that each stage shows. */
const SIGNS = { tokens: /end_pgm/, parse: /Shifts/, ast: /read/, symbols: /int/, ir: /checked/,
                passes: /pass/, cfg: /checked/, c: /rt_/, run: /main/ };

export default {
    async "the stepper has the input just typed, and stops at the editor's breakpoints"(visitor) {
        const page = await visitor.open(linkTo(DOUBLE));
        await run(page, "waiting");
        await page.keyboard.type("21\n");
        await ends(page, "exited");
        await page.click("#tab-inside");
        await page.waitForSelector("#stage .frame");
        await page.click(".breakpoints .cm-gutterElement >> nth=4");
        await press(page, "F8");
        await says(page, ".next-line", "n = n * 2;");
        await press(page, "ArrowRight");
        await says(page, ".next-line", "print(n);");
        await page.click("#editor .cm-lineNumbers :text-is('5')");
        await page.waitForSelector("#editor .breakpoint", { state: "detached" });
        await page.click("#editor .cm-line:has-text('read')");
        await press(page, "F9", "F8", "Shift+F8");
        await says(page, ".next-line", "read(n);");
        await page.waitForSelector("#editor .breakpoint");
        await page.focus("#stage");
        await press(page, "End");
        await says(page, "#output pre", /42\n$/);
        await page.click("#replay-box summary");
        await page.fill("#replay", "50");
        await says(page, "#output pre", /100\n$/);
    },

    async "every stage is there, follows the text, and has its graph drawn"(visitor) {
        const page = await visitor.open(linkTo(DOUBLE, { stdin: "1" }));
        await page.click("#tab-inside");
        for (const stage of STAGES) {
            await page.click(`#inspector #tab-${stage}`);
            await says(page, "#stage", SIGNS[stage]);
            if (stage === "ast" || stage === "cfg") await page.waitForSelector("#stage svg .node");
        }
        await page.click("#tab-tokens");
        await write(page, dl("print(98765);"));
        await says(page, "#stage", /98765/);
        await page.click("#stage [role=option]:has-text('98765')");
        await says(page, ".pointed", "98765");
    },

    async "a desktop shows every tab in Portuguese, and a tree's labels stay in their boxes"(visitor) {
        const program = dl(`int unused;\nprint("${"ÁW".repeat(60)}");`);
        const page = await visitor.open(linkTo(program), { locale: "pt-BR" });
        await page.click("#tab-inside");
        for (const stage of ["messages", ...STAGES]) await isWhole(page, `#inspector #tab-${stage}`);
        await page.click("#tab-ast");
        await says(page, "#stage svg text", /^ponto de entrada main$[^]*^texto "(ÁW){9}…$/m);
        const spilling = await page.locator("#stage .node").evaluateAll((nodes) => nodes.filter((node) =>
            node.getBBox().width > node.firstChild.getBBox().width + 0.1).map((node) => node.textContent));
        assert.deepEqual(spilling, []);
    },

    async "two runs that lack input or fail alike are no success"(visitor) {
        const page = await visitor.open(linkTo(dl("int n;\nread(n);\nprint(1 div n);")));
        await page.click("#tab-compare");
        await page.click("#run-both");
        await says(page, "#both .warning", /^Both stopped at a read/);
        await page.click("#both :text-is('Give the input')");
        await page.keyboard.type("0");
        await says(page, "#both", "");
        await page.click("#run-both");
        await says(page, "#both .warning", "Both print the same, and end with the same error.");
    },

    async "a translation stands beside the program with its notes, and both run"(visitor) {
        const program = dl("  int n;\n  read(n);\n  print(n * n);");
        const page = await visitor.open(linkTo(program, { stdin: "12" }));
        await page.click("#tab-compare");
        await page.selectOption("#target", "meer");
        await says(page, "#translated .colour-keyword", /^def$/m);
        await says(page, "#notes .problem", /^Line \d/);
        await page.click("#run-both");
        await says(page, "#both .notice", "Both print the same, and end alike.");
        await says(page, "#both pre", "144\n\n144\n");
        await page.click("#adopt");
        await holds(page, /input\(n\);/);
        assert.equal(await page.inputValue("#language"), "meer");
        await page.click("#tab-table");
        await says(page, "#table th", /Precedence|short.circuit/);
        assert.deepEqual((await texts(page, "#table thead th")).slice(0, 5),
                         ["BRLanguage", "DL", "Meer", "NOME", "PYragua"]);
    },

    async "a changed rule shows what changes, and holds for Run and for the editor"(visitor) {
        const page = await visitor.open(linkTo(
            "pgm\nfunc void set(int a[]) { a[0] = 9; }\nmain { int a[1]; set(a); print(a[0]); }\nend_pgm"));
        await page.click("#tab-compare");
        await page.click("#tab-rules");
        await page.selectOption("#rule-arrays", "reference");
        await says(page, "#rule-runs .notice", /differ at line 1, column 1/);
        await says(page, "#rule-runs mark", "0\n\n9\n");
        await run(page);
        await says(page, "#log", "9\n");
        await page.click("#changed-rules");
        await run(page);
        await says(page, "#log", "0\n");

        const wide = await visitor.open(linkTo(dl("int unused;\nprint(5000000000);"), { with: "int=64" }));
        await says(wide, "#problems", /^Line 3Warning/);
        await wide.click("#changed-rules");
        await says(wide, "#problems .problem", /^Line 4Error/);
    },
};

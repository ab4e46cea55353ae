// The page as a whole: errors, hostile text, languages, themes, screens and size.
import assert from "node:assert/strict";
import { readdirSync, readFileSync, statSync } from "node:fs";
import { PHONE, PROJECTOR, STAGES, marksLines, mentions, openStage, press, shows } from "./support.js";

const read = (path) => readFileSync(new URL(path, import.meta.url), "utf8");
const HOSTILE = "</script><script>console.log(1)</script><!--<script> <img src=x> ]]> &lt; @DATA@ $& {0}";
const EXAMPLES = ["dl/bubble_sort.dl", "pyragua/shell_sort.pyr", "brl/hanoi.brl", "meer/shell_sort.mr",
                  "nome/primes.nome"];

export default {
    async "a program's text and its file's name stay text"(bench) {
        const name = "<!--<script></script><img src=x onerror=console.log(1)>.dl";
        const source = `// ${HOSTILE}\npgm main { string s = "${HOSTILE}";\n` +
            'print(s); print("<b fill=\\"x\\">"); } end_pgm';
        const page = await bench.open(name, source);
        await press(page, "End");
        await shows(page, "#output pre", [`${HOSTILE}\n<b fill="x">\n`]);
        await shows(page, "#source .text", source.split("\n"));
        assert.equal(await page.getAttribute("h1", "title"), name);
        for (const stage of STAGES) {
            await openStage(page, stage);
            assert.equal(await page.locator("script, img, b").count(), 2, stage);
            if (stage === "ast") await mentions(page, "svg", /<\/script>.*<b fill=\\"x\\">/);
        }
    },

    async "the policy stops a script that is not the page's own"(bench) {
        const page = await bench.open("a.dl", "pgm main { } end_pgm");
        await assert.rejects(page.addScriptTag({ content: "document.title = 'ran'" }));
        assert.equal(await page.title(), "a.dl · educ");
        assert.match(bench.faults.splice(0).join(), /Content Security Policy/);
    },

    async "errors stand in place, in both languages, with the stages that were reached"(bench) {
        const page = await bench.open("a.dl", "pgm\nmain {\n  print(zzz);\n  print(1)\n}\nend_pgm\n",
                                      { status: 1 });
        await shows(page, ".has-error", ["zzz", ")"]);
        await mentions(page, "[data-line='3'] .notice", /^error: zzz .*\[undeclared-name\]/);
        await shows(page, ".unreached", ["IR", "Passes", "Control flow", "C", "Run"]);
        await page.click(".messages > :last-child");
        await marksLines(page, [4]);
        await page.click("button:text-is('PT')");
        assert.equal(await page.getAttribute("html", "lang"), "pt-BR");
        await mentions(page, "[data-line='3'] .notice", /^erro: zzz não foi declarado/);
        await openStage(page, "parse");
        await press(page, "End");
        await mentions(page, ".sentence", /Erro de sintaxe/);
        await openStage(page, "run");
        await mentions(page, "#stage", /não chegou a esta etapa/);
    },

    async "empty and unreadable programs give a page"(bench) {
        for (const source of ["", "pgm main { print(\"a\n\n@ /* é"]) {
            const page = await bench.open("a.dl", source, { status: 1 });
            for (const stage of STAGES) await openStage(page, stage);
            await mentions(page, "#source .notice", /^error/);
        }
    },

    async "every stage of every language fits a phone"(bench) {
        for (const example of EXAMPLES) {
            const page = await bench.open(example, read(`../../examples/${example}`), { screen: PHONE });
            for (const stage of STAGES) {
                await openStage(page, stage);
                const seen = await page.evaluate(() => ({
                    width: document.documentElement.scrollWidth,
                    height: document.documentElement.scrollHeight,
                }));
                assert.deepEqual(seen, PHONE, `${example} ${stage}`);
                assert.ok(await page.locator("#stage [role=option], #stage .frame").count(), stage);
            }
        }
    },

    async "axe-core finds nothing serious in any stage, light or dark"(bench) {
        const source = "pgm\nmain {\nint a[2];\nint idle;\nread(a[1]);\n" +
                       "if (a[1] > 2 + 3) { print(\"big\"); }\n}\nend_pgm\n";
        for (const [screen, colorScheme] of [[PROJECTOR, "light"], [PHONE, "dark"]]) {
            const page = await bench.open("a.dl", source,
                                          { screen, flags: ["--stdin", bench.write("in", "9\n")] });
            await page.emulateMedia({ colorScheme });
            await page.reload();
            await page.evaluate(read("node_modules/axe-core/axe.min.js"));
            await page.click("[data-line='6'] .gutter");
            await press(page, "F8");
            for (const stage of ["messages", ...STAGES]) {
                await openStage(page, stage);
                const { violations } = await page.evaluate(() =>
                    window.axe.run({ resultTypes: ["violations"], preload: false }));
                const serious = violations.filter(({ impact }) => ["serious", "critical"].includes(impact))
                    .flatMap(({ id, nodes }) => nodes.map(({ html }) => `${stage}: ${id}: ${html}`));
                assert.deepEqual(serious, []);
            }
        }
    },

    async "the theme starts as the system's, and can be changed"(bench) {
        const page = await bench.open("a.dl", "pgm main { } end_pgm");
        const background = () => page.locator("html, .inspector")
            .evaluateAll((all) => [...new Set(all.map((each) => getComputedStyle(each).backgroundColor))]);
        const light = await background();
        await page.emulateMedia({ colorScheme: "dark" });
        await page.reload();
        const dark = await background();
        assert.equal(dark.length, 1);
        assert.notDeepEqual(dark, light);
        await page.click("[aria-label='Dark theme'][aria-pressed=true]");
        assert.deepEqual(await background(), light);
    },

    "a hundred lines that fill the recording take under 2 MB"(bench) {
        bench.report("a.dl", read("hundred_lines.dl"));
        assert.match(readFileSync(bench.output, "utf8"), /"kind":"stopped"/);
        assert.ok(statSync(bench.output).size < 2e6);
    },

    "every kind of node and every role has its caption"() {
        const builder = read("../../tools/views/view_ast.c");
        const captions = read("../../tools/views/captions.c");
        const words = [...builder.matchAll(/(?:\] = |named\(node, )"([\w-]+)"/g)].map((match) => match[1]);
        assert.ok(words.length > 30);
        assert.deepEqual(words.filter((word) => !captions.includes(`{"${word}",`)), []);
    },

    "each phrase that the scripts name is in the catalogue"() {
        const catalogue = read("../../core/diag/messages/page.def");
        const scripts = readdirSync(new URL("../../tools/page", import.meta.url))
            .filter((name) => name.endsWith(".js")).map((name) => read(`../../tools/page/${name}`));
        const keys = [...scripts.join("").matchAll(/"([A-Z][A-Z_]+)"/g)].map((match) => match[1]);
        assert.ok(keys.length > 50);
        assert.deepEqual([...new Set(keys)].filter((key) => !catalogue.includes(`(MSG_PAGE_${key},`)),
                         ["PT", "EN"]);
    },
};

// A choice in either pane marks what belongs to it in the other.
import assert from "node:assert/strict";
import { PHONE, clickLine, marksLines, mentions, openStage, press, shows, texts } from "./support.js";

const SQUARE = `pgm
main {
  int side;
  read(side);
  print("área 🙂" + side * side);
  print(2 + 3);
}
end_pgm
`;

export default {
    async "tokens, nodes, names, instructions and C link both ways"(bench) {
        const page = await bench.open("a.dl", SQUARE);
        await openStage(page, "tokens");
        await clickLine(page, 4);
        await shows(page, "#stage .marked > :last-child", ["read", "(", "side", ")", ";"]);
        await page.click("#stage .row:has-text('TIMES')");
        await shows(page, "#source .lit", ["*"]);

        await openStage(page, "ast");
        await page.click("#source .word:text-is('*')");
        await shows(page, "svg .marked text", ["binary *", "int"]);
        await page.locator("svg .node:has-text('binary +')").last().click();
        await shows(page, "#source .lit", ["2", "+", "3"]);
        await page.click("button:text-is('List')");
        await page.click("#stage .row:has-text('binary *')");
        await shows(page, "#source .lit", ["side", "*", "side"]);

        await openStage(page, "symbols");
        await page.click("#stage .symbol:has-text('side')");
        await marksLines(page, [3, 4, 5]);

        await openStage(page, "ir");
        await mentions(page, "#stage .marked", /^ +%\d+: i32 = mul\S* %side\S+ %side\S+$/);
        await page.click("#stage .row:has-text('= read')");
        await marksLines(page, [4]);

        await openStage(page, "cfg");
        await mentions(page, "svg .marked", /mul/);
        await page.click("svg .marked");
        await mentions(page, "#source .marked .gutter", /^4\n5\n6$/m);

        await openStage(page, "c");
        await mentions(page, "#stage .row", /^\/\/ Names that start with rt_/);
        await clickLine(page, 4);
        await mentions(page, "#stage .marked", /^ +\/\/ 4: read\(side\);\n.*rt_read_int.*$/);
        await page.click("#stage .row:has-text('// 6:')");
        await marksLines(page, [6]);
    },

    async "the tree is labelled in both languages, drawn and as a list"(bench) {
        const page = await bench.open("a.dl", SQUARE);
        await openStage(page, "ast");
        await mentions(page, "svg text", /^declaration\n[^]*^input read$[^]*^output print$/m);
        await page.click("button:text-is('PT')");
        await mentions(page, "svg text", /^declaração\n[^]*^entrada read$[^]*^saída print$/m);
        await mentions(page, "svg .edge text", /corpo/);
        await page.click("button:text-is('Lista')");
        await clickLine(page, 6);
        await shows(page, "#stage .marked",
                    ["saída print", "binário +  int", "inteiro 2  int", "inteiro 3  int"]);
    },

    async "a branch's edges are labelled in the page's language"(bench) {
        const page = await bench.open("a.dl",
                                      "pgm main { int n; read(n); if (n > 0) { print(n); } } end_pgm");
        await openStage(page, "cfg");
        await page.click("button:text-is('PT')");
        await shows(page, "svg .edge text", [" sim", " não"]);
    },

    async "a large tree opens whole, stays so, and comes closer on a choice"(bench) {
        const page = await bench.open("a.dl", SQUARE.replace("print(2 + 3);", "print(2 + 3);\n".repeat(12)));
        const fits = () => {
            const box = document.querySelector("main > *").shadowRoot.querySelector(".drawing");
            const { width, height } = box.firstChild.getBoundingClientRect();
            const share = Math.max(width / box.clientWidth, height / box.clientHeight);
            return share > 0.9 && share <= 1 && box.scrollHeight === box.clientHeight;
        };
        await clickLine(page, 6);
        await openStage(page, "ast");
        assert.ok(await page.evaluate(fits));
        await page.setViewportSize(PHONE);
        await page.screenshot();  // Waits for a frame.
        assert.ok(await page.evaluate(fits));
        await clickLine(page, 4);
        assert.ok((await page.locator("svg .marked text").first().boundingBox()).height > 10);
        await page.click("button:text-is('Show all')");
        assert.ok(await page.evaluate(fits));
    },

    async "the keyboard alone reaches a stage, and links both ways"(bench) {
        const page = await bench.open("a.dl", SQUARE);
        await press(page, ...Array(6).fill("Tab"));
        await shows(page, "[role=tab]:focus-visible", ["Run"]);
        await press(page, "ArrowRight");
        await shows(page, "[role=tab][aria-selected=true]:focus", ["Tokens"]);
        await press(page, "Tab", "Home", "ArrowDown", "ArrowDown", "ArrowRight", "ArrowRight");
        await shows(page, "#stage .marked > *", ["3:7", "NAME", "side"]);
        await press(page, "Tab", "ArrowDown", "ArrowDown");
        await shows(page, "#source .lit", ["read"]);
        const focused = page.locator("#stage :focus");
        assert.equal(await focused.evaluate((box) => getComputedStyle(box).outlineStyle), "solid");
        await mentions(page, `#${await focused.getAttribute("aria-activedescendant")}`, /read$/);
    },

    async "the parser and the passes are walked both ways"(bench) {
        const page = await bench.open("a.dl", SQUARE);
        await openStage(page, "parse");
        await shows(page, "#stack .chip", ["PROGRAM"]);
        await page.click("#source .word:text-is('*')");
        await shows(page, "#stack .changed", ["TIMES"]);
        const stack = await texts(page, "#stack .chip");
        await press(page, "PageDown");
        await shows(page, "#stack .chip", [...stack, "NAME"]);
        await press(page, "PageUp");
        await shows(page, "#stack .chip", stack);
        await page.click("[aria-label='Last step']");
        await mentions(page, ".sentence", /accepts the program/);

        await openStage(page, "passes");
        await mentions(page, ".diff.removed", /add\S* 2, 3/);
        await mentions(page, ".diff.added", /print 5/);
        await mentions(page, ".summary", /^Computes what is known/);
        await page.click(".diff.added:has-text('print 5')");
        await marksLines(page, [6]);
        await page.click("button:text-is('PT')");
        await mentions(page, ".summary", /^Calcula o que já se sabe/);
    },

    async "without a working Graphviz the graphs are lists, with the reason"(bench) {
        const cases = [[null, /install Graphviz/], ["exit 1", /could not draw/],
                       ["echo '<svg><g></svg>' > \"$3\"", /could not draw/]];
        for (const [script, reason] of cases) {
            if (script) bench.write("dot", `#!/bin/sh\n${script}\n`, 0o755);
            const page = await bench.open("a.dl", SQUARE, { env: { PATH: bench.folder } });
            await openStage(page, "ast");
            await mentions(page, "#stage .notice", reason);
            await clickLine(page, 6);
            await mentions(page, "#stage .marked", /binary \+/);
            await openStage(page, "cfg");
            await mentions(page, "#stage .notice", reason);
            await mentions(page, "#stage .marked", /print "5/);
        }
    },

    async "a Graphviz that never ends is given up on"(bench) {
        bench.write("dot", "#!/bin/sh\nexec /bin/sleep 100\n", 0o755);
        const page = await bench.open("a.dl", SQUARE.replace("int side;", ""),
                                      { env: { PATH: bench.folder }, status: 1 });
        await openStage(page, "ast");
        await mentions(page, "#stage .notice", /too large to draw/);
    },
};

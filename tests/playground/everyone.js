// The page as a whole: one closed file, for any reader, screen and way of input.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { PHRASES } from "../../tools/playground/app/phrasebook.js";
import { choose, dl, press, read, run, says, texts, tools, write } from "./visitor.js";

const AXE = readFileSync(tools.resolve("axe-core/axe.min.js"), "utf8");

/** Opens each view in turn, and checks it with axe-core and against the screen's width. */
async function checkEveryView(page) {
    await page.evaluate(AXE);
    async function check(view) {
        const faults = await page.evaluate(async () => {
            const { violations } = await window.axe.run({ preload: false, resultTypes: ["violations"] });
            const cut = [...document.querySelectorAll("html, header, .pane, dialog")]
                .filter((box) => box.scrollWidth > box.clientWidth);
            return [...violations.filter(({ impact }) => impact === "serious" || impact === "critical")
                .map(({ id, nodes }) => `${id}: ${nodes.map(({ target }) => target)}`),
                    ...cut.map((box) => `too wide: ${box.id || box.tagName}`)];
        });
        assert.deepEqual(faults, [], view);
    }
    await write(page, dl("int n, unused;\nread(n); // a number\nprint(1 div n);"));
    await run(page, "waiting");
    await page.waitForSelector("#problems .problem");
    await page.click("#menu-button");
    await check("a read, and the menu");
    await page.fill("#answer", "0");
    await press(page, "Enter");
    await page.click("#outcome .remedies button");
    await page.waitForSelector("dialog");
    await check("an explanation");
    await press(page, "Escape");
    for (const [control, result] of [["#tab-inside", "#stage .frame"], ["#tab-compare", ""],
                                     ["#run-both", "#both .pair"], ["#tab-rules", "#rule-int"],
                                     ["#tab-table", "#table table"]]) {
        await page.click(control);
        if (result) await page.waitForSelector(result).then(() => check(control));
    }
}

export default {
    async "every view suits a desktop, in English and light"(visitor) {
        const page = await visitor.open();
        assert.equal(await page.getAttribute("html", "class"), null);
        await checkEveryView(page);
    },

    async "every view suits 360 pixels, in Portuguese and dark"(visitor) {
        const page = await visitor.open("", { viewport: { width: 360, height: 740 }, locale: "pt-PT",
                                              colorScheme: "dark" });
        assert.equal(await page.getAttribute("html", "class"), "dark");
        assert.equal(await page.getAttribute("html", "lang"), "pt-BR");
        await says(page, "#run", "Executar");
        await checkEveryView(page);
        await says(page, "#problems", /^Linha 3Aviso: /);
        await choose(page, "theme");
        await page.reload();
        await page.waitForSelector("html:not(.dark) #theme[aria-pressed=false]", { state: "attached" });
    },

    async "a first visit runs hello by keyboard alone, and no control traps the focus"(visitor) {
        const page = await visitor.open();
        await press(page, "Tab", "Enter");
        await says(page, "#log", "Hello, world!\n");
        const reached = [];
        while (reached.length < 20 && reached.at(-1) !== "tab-console") {
            await press(page, "Escape", "Tab");
            reached.push(await page.evaluate(() => document.activeElement.id || document.activeElement.role));
        }
        assert.deepEqual(reached.filter((id) => id !== "stop"), [
            "language", "examples", "share", "menu-button", "name", "format", "textbox", "tab-console"]);
        await press(page, "ArrowLeft", "Tab", "End");
        await page.waitForSelector("#table table");
    },

    async "the policy forbids requests and other scripts, and the notices are inside"(visitor) {
        const page = await visitor.open();
        await choose(page, "about");
        const notices = await texts(page, "dialog summary");
        const { dependencies } = JSON.parse(read("../../tools/playground/package.json"));
        const packages = Object.entries(dependencies).map((each) => each.join(" "));
        for (const name of [...packages, "cJSON", "wasi-libc"]) assert.ok(notices.includes(name), name);
        await says(page, "dialog details", /Permission is hereby granted/);
        // Without the policy, this address would be read with no network.
        await assert.rejects(page.evaluate(() => fetch("data:,x")));
        await assert.rejects(page.addScriptTag({ content: "document.title = 'ran'" }));
        assert.equal(await page.title(), "educ playground");
        assert.match(visitor.faults.splice(0).join(), /Content Security Policy/);
    },

    "each phrase has both languages, with the same blanks"() {
        const blanks = (text) => text.match(/\{\d\}/g)?.sort();
        for (const [key, [english, portuguese]] of Object.entries(PHRASES)) {
            assert.deepEqual(blanks(portuguese), blanks(english), key);
        }
    },
};

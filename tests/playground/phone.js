// A phone's screen, and what its open keyboard leaves of it. Portuguese takes the most room.
import assert from "node:assert/strict";
import { choose, dl, isWhole, linkTo, press, run, says, soon, write } from "./visitor.js";

const PHONE = { width: 360, height: 640 }, TYPING = { width: 360, height: 340 };
const OPTIONS = { viewport: PHONE, locale: "pt-BR", hasTouch: true };

const heightOf = async (page, selector) => (await page.locator(selector).boundingBox()).height;

export default {
    async "a phone has one row of controls, and room for the output and a read's question"(visitor) {
        const program = dl('int i;\nrepeat i from 1 to 30 { print(i); }\nprint("Quanto?");\nread(i, i);');
        const page = await visitor.open(linkTo(program, { stdin: "1" }), OPTIONS);
        assert.ok(await heightOf(page, "header") < 60);
        await choose(page, "share-in-menu");
        await page.waitForSelector("#link");
        await press(page, "Escape");
        await run(page, "waiting");
        await page.setViewportSize(TYPING);
        for (const part of ["#answer", "#end-input", "#stop"]) await isWhole(page, part);
        await says(page, "#log", /Quanto\?\n1\n$/);
        await soon(async () => {
            const log = await page.locator("#log").boundingBox();
            const pane = await page.locator("#transcript").boundingBox();
            assert.ok(pane.height > 80 && log.y + log.height <= pane.y + pane.height);
        });
        await page.click("#stop");
        await page.setViewportSize(PHONE);
        await isWhole(page, "#input");
        assert.ok(await heightOf(page, "#transcript") > 140);
    },

    async "a phone shows one whole problem under some lines of the editor, and the rest if asked"(visitor) {
        const page = await visitor.open("", OPTIONS);
        await write(page, dl("int total = 1;\nprint(totl + a + b + c + d + e);"));
        await says(page, "#problems", /Linha 4Erro: totl/);
        for (const screen of [TYPING, PHONE]) {
            await page.setViewportSize(screen);
            await isWhole(page, "#problems .problem");
            assert.ok(await heightOf(page, "#editor") > 85);
        }
        await page.click("#problems :text-is('Ver todos os 6')");
        await page.locator("#problems .problem").last().scrollIntoViewIfNeeded();
        await write(page, dl("print(v + w + x + y + z);"));
        await page.click("#problems :text-is('Ver todos os 5')");
        await isWhole(page, "#problems .problem");
        await choose(page, "programs");
        assert.ok(await page.locator(".kept time").evaluate((date) => date.scrollWidth <= date.clientWidth));
    },

    async "a phone shows the stepper's output, the way to more tabs, and what a rule changed"(visitor) {
        const page = await visitor.open(linkTo(dl("print(2147483647);")), OPTIONS);
        await page.click("#tab-inside");
        await isWhole(page, "#output");
        await isWhole(page, ".more:first-child");
        await soon(async () => {
            await page.dispatchEvent(".more:first-child", "click");
            assert.ok(await page.isHidden(".more:first-child"));
        });
        await isWhole(page, "#tab-tokens");
        await isWhole(page, ".more:last-child");
        await page.click("#tab-ast");
        await page.waitForSelector("#stage svg .node");
        const zoom = await page.locator(".zoom").boundingBox();
        assert.ok(zoom.y + zoom.height <= (await page.locator(".drawing").boundingBox()).y);

        await page.click("#tab-compare");
        await page.click("#tab-rules");
        await page.selectOption("#rule-int", "64");
        await page.selectOption("#rule-arrays", "reference");
        await says(page, "#rule-runs h2", /int=64, arrays=reference/);
        for (const part of [".notice", "section:last-child pre"]) await isWhole(page, `#rule-runs ${part}`);
        await page.click("#tab-console");
        await says(page, "#changed-rules", "2 regras×");
        await isWhole(page, "#changed-rules");
    },
};

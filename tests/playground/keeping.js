// Nothing is lost: storage, tabs and links. The files of version1/ must open in every release.
import assert from "node:assert/strict";
import { deflateSync } from "node:zlib";
import {
    choose, dl, drop, follow, holds, linkTo, press, read, ready, run, says, soon, texts, write,
} from "./visitor.js";

const MINE = dl('print("mine");'), THEIRS = dl('print("theirs");');
const packed = (json) => `#v=1&z=${deflateSync(json).toString("base64url")}`;

async function reload(page) {
    await page.reload();
    await ready(page);
}

async function keptTexts(page) {
    await choose(page, "programs");
    const kept = await texts(page, ".kept code");
    await press(page, "Escape");
    return kept.map((text) => /"(.*)"/.exec(text)[1]);
}

export default {
    async "text survives a reload, another language and an example"(visitor) {
        const page = await visitor.open();
        await write(page, MINE);
        await reload(page);
        await holds(page, MINE);
        await page.selectOption("#language", "meer");
        await page.selectOption("#language", "nome");
        await holds(page, MINE);
        await page.click("#banner :text-is('Translate it')");
        await says(page, "#translated .cm-line", /prt\("mine\\n"\);/);
        await page.selectOption("#examples", "gcd");
        await holds(page, /Euclid/);
        await choose(page, "programs");
        await page.click("dialog :text-is('Delete')");
        await page.click("dialog :text-is('Undo')");
        await page.click(".kept");
        await holds(page, MINE);
        await choose(page, "new");
        await holds(page, dl('  print("Hello, world!");'));
        await page.click("#banner :text-is('Back to it')");
        await holds(page, MINE);
    },

    async "a link or a file that was only opened is kept too, and once"(visitor) {
        const page = await visitor.open(linkTo(THEIRS));
        await page.selectOption("#examples", "gcd");
        await page.click("#banner :text-is('Back to it')");
        await holds(page, THEIRS);
        await drop(page, "#editor", { "mine.dl": MINE });
        await holds(page, MINE);
        await follow(page, linkTo(THEIRS));
        await holds(page, THEIRS);
        await choose(page, "new");
        await page.selectOption("#examples", "gcd");
        await reload(page);
        assert.deepEqual(await keptTexts(page), ["mine", "theirs"]);
    },

    async "two tabs that edit one program keep both texts"(visitor) {
        const first = await visitor.open();
        await write(first, dl('print("common");'));
        const second = await visitor.open();
        await holds(second, /common/);
        await write(second, THEIRS);
        await soon(async () => assert.deepEqual(await keptTexts(first), ["theirs"]));
        await write(first, MINE);
        await reload(second);
        await holds(second, THEIRS);
        assert.deepEqual(await keptTexts(second), ["mine", "theirs"]);
    },

    async "full storage is reported, and the tab still has the text"(visitor) {
        const page = await visitor.open();
        await page.evaluate(() => {
            for (let size = 1 << 22, key = 0; size >= 1;) {
                try {
                    localStorage.setItem(key++, "x".repeat(size));
                } catch {
                    size /= 2;
                }
            }
        });
        await write(page, MINE);
        await page.waitForSelector("#not-kept");
        const warnings = [];
        page.on("dialog", (dialog) => warnings.push(dialog.type()) && dialog.accept());
        await page.click("#editor");
        await reload(page);
        assert.deepEqual(warnings, ["beforeunload"]);
        await holds(page, MINE);
        await page.selectOption("#examples", "gcd");
        assert.deepEqual(await keptTexts(page), ["mine"]);
    },

    async "it works from a plain host, in a frame that is forbidden storage"(visitor) {
        const page = await visitor.tab();
        // Playwright answers these itself, so nothing leaves the browser.
        const body = '<link rel="icon" href="data:,"><iframe sandbox="allow-scripts" width=1200 height=700 ' +
            `src="educ.html${linkTo(THEIRS)}"></iframe>`;
        await page.route("http://localhost/*", (route) => route.fulfill({
            contentType: "text/html",
            ...route.request().url().endsWith("course") ? { body } : { path: visitor.path },
        }));
        await page.goto("http://localhost/course");
        const frame = Object.assign(page.frames()[1], { keyboard: page.keyboard });
        await ready(frame);
        await holds(frame, THEIRS);
        await write(frame, MINE);
        await frame.waitForSelector("#not-kept");
        await frame.selectOption("#examples", "gcd");
        await frame.click("#banner :text-is('Back to it')");
        await run(frame);
        await says(frame, "#log", "mine\n");
    },

    async "a shared link holds the program, which stays text and does not run"(visitor) {
        const hostile = "</script><img src=x onerror=console.log(1)> & # % + ç 😀";
        const program = dl(`string s;\nprint("${hostile}");`);
        const page = await visitor.open(
            linkTo(program, { stdin: hostile, name: "<img src=x>", with: "int=64" }));
        await page.click("#share");
        const other = await visitor.open(new URL(await page.inputValue("#link")).hash);
        await holds(other, program);
        assert.equal(await other.inputValue("#input"), hostile);
        assert.equal(await other.inputValue("#name"), "<img src=x>");
        await says(other, "#changed-rules", /^int=64/);
        assert.equal(await other.getAttribute("#ending-line", "data-kind"), "idle");
        await run(other);
        await says(other, "#log", `${hostile}\n`);
        await other.click("#tab-compare");
        await other.click("#run-both");
        await says(other, "#both pre", `${hostile}\n\n${hostile}\n`);
        assert.equal(await other.locator("script, img:not(.cm-widgetBuffer)").count(), 1);
    },

    async "a link asks before it takes the place of work, and a bad one gets a message"(visitor) {
        const page = await visitor.open();
        await write(page, MINE);
        const good = packed(JSON.stringify({ lang: "dl", code: THEIRS }));
        for (const [fragment, message] of [
            [good.slice(0, -4), /damaged/], [packed(" ".repeat(50e6)), /too much/],
            ["#lang=dl&code=%E0%A4", /damaged/],
            [linkTo("x".repeat(500_001)), /too much/], [packed('{"lang":"dl","code":7}'), /damaged/],
            ["#v=2&z=AAAA", /later release/], [packed("null"), /damaged/],
            [linkTo("", { lang: "<b>" }), /have: <b>/],
            [linkTo("", { with: "constructor=1" }), /have: constructor=1/],
        ]) {
            await follow(page, fragment);
            await says(page, "#banner .error", message);
            await page.click("#banner .dismiss");
        }
        await follow(page, good);
        await page.click("dialog :text-is('Stay with mine')");
        await holds(page, MINE);
        await follow(page, good);
        await page.click("dialog :text-is('Open it')");
        await holds(page, THEIRS);
        assert.deepEqual(await keptTexts(page), ["mine"]);
        await write(page, dl('print("changed");'));
        await reload(page);
        await holds(page, /changed/);
    },

    async "links and stored programs of version 1 open, and later ones are left alone"(visitor) {
        const page = await visitor.open();
        const program = read("version1/program.txt");
        for (const link of read("version1/links.txt").trim().split("\n")) {
            await page.selectOption("#examples", "gcd");
            await follow(page, link);
            await holds(page, program);
            await run(page);
            await says(page, "#log", "41\nação: 42\n");
        }
        const stored = { ...JSON.parse(read("version1/storage.json")),
                         "educ.draft.later": '{"version":2}', "educ.draft.damaged": "{" };
        await page.evaluate(() => localStorage.clear());
        await page.evaluate((entries) => void Object.assign(localStorage, entries), stored);
        const next = await visitor.open();
        await holds(next, program);
        await run(next);
        await says(next, "#log", "41\nação: 42\n");
        await says(next, "#changed-rules", /^int=64/);
        assert.deepEqual(await next.evaluate(() => ({ ...localStorage })), stored);
    },
};

// What each test is handed: a browser profile of its own, and ways to use the page as a reader does.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { setTimeout as pause } from "node:timers/promises";
import { pathToFileURL } from "node:url";
import { PROJECTOR, texts } from "../page/support.js";

export { press, texts } from "../page/support.js";
export const tools = createRequire(new URL("../page/", import.meta.url));
export const read = (path) => readFileSync(new URL(path, import.meta.url), "utf8");
/** Long enough for a busy machine. No test measures time. */
const PATIENCE_MS = 30000;

export const dl = (body) => `pgm\nmain {\n${body}\n}\nend_pgm\n`;
export const linkTo = (code, fields = {}) => "#" + Object.entries({ lang: "dl", code, ...fields })
    .map(([key, value]) => `${key}=${encodeURIComponent(value)}`).join("&");

export const ready = (page) => page.waitForSelector("#run:enabled");

export class Visitor {
    /** Console messages, uncaught errors and requests. A test that causes one fails. */
    faults = [];

    constructor(browser, path) {
        Object.assign(this, { browser, path, url: pathToFileURL(path).href });
    }

    /** The options are Playwright's, and count at the first tab only. */
    async tab(options = {}) {
        this.context ??= await this.browser.newContext(
            { offline: true, viewport: PROJECTOR, locale: "en-US", ...options });
        this.context.setDefaultTimeout(PATIENCE_MS);
        const page = await this.context.newPage();
        page.on("console", (message) => this.faults.push(message.text()));
        page.on("pageerror", (error) => this.faults.push(error.stack));
        page.on("request", (request) => {
            const isOwn = request.url().startsWith("blob:") || request.isNavigationRequest();
            if (!isOwn) this.faults.push(`request for ${request.url()}`);
        });
        return page;
    }

    async open(fragment = "", options = {}) {
        const page = await this.tab(options);
        await page.goto(this.url + fragment);
        await ready(page);
        return page;
    }

    leave() {
        return this.context?.close();
    }
}

/** The page answers from Workers, so a check is tried until it holds. */
export async function soon(check) {
    for (const deadline = Date.now() + PATIENCE_MS; ; await pause(40)) {
        try {
            return await check();
        } catch (error) {
            if (Date.now() > deadline) throw error;
        }
    }
}

/** `expected` is the whole text, or a pattern. */
export const says = (page, selector, expected) => soon(async () => {
    const text = (await texts(page, selector)).join("\n");
    if (expected instanceof RegExp) assert.match(text, expected);
    else assert.equal(text, expected);
});

export const holds = (page, expected) => says(page, "#editor .cm-line", expected);
export const ends = (page, kind) => page.waitForSelector(`#ending-line[data-kind=${kind}]`);

export async function write(page, text) {
    await page.focus("#editor .cm-content");
    await page.keyboard.press("Control+a");
    await page.keyboard.insertText(text);
    await holds(page, text);
}

export async function run(page, kind = "exited") {
    await page.click("#run");
    await ends(page, kind);
}

export async function choose(page, item) {
    await page.click("#menu-button");
    await page.click(`#${item}`);
}

/** `files` holds the text of each, by its name. */
export const drop = (page, selector, files) => page.locator(selector).evaluate((target, entries) => {
    const dataTransfer = new DataTransfer();
    for (const [name, text] of entries) dataTransfer.items.add(new File([text], name));
    target.dispatchEvent(new DragEvent("drop", { dataTransfer, bubbles: true, cancelable: true }));
}, Object.entries(files));

/** All of it is on the screen, and no pane cuts it. */
export const isWhole = (page, selector) => soon(async () => {
    const share = await page.locator(selector).first().evaluate((element) => new Promise((resolve) => {
        new IntersectionObserver(([seen]) => resolve(seen.intersectionRect.height && seen.intersectionRatio))
            .observe(element);
    }));
    assert.ok(share > 0.98, `${share} of ${selector} is in sight`);
});

export const follow = (page, fragment) => page.evaluate((hash) => void (location.hash = hash), fragment);

// What each test is handed: ways to write a report, open it, and read what it shows.
import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { pathToFileURL } from "node:url";

export const PROJECTOR = { width: 1366, height: 768 };
export const PHONE = { width: 360, height: 740 };
export const STAGES = ["tokens", "parse", "ast", "symbols", "ir", "passes", "cfg", "c", "run"];

export class Bench {
    /** Console messages, uncaught errors and requests. A test that causes one fails. */
    faults = [];

    constructor(educ, context, folder) {
        Object.assign(this, { educ, context, folder, output: join(folder, "page.html") });
    }

    write(name, text, mode = 0o644) {
        const path = join(this.folder, name);
        mkdirSync(dirname(path), { recursive: true });
        writeFileSync(path, text, { mode });
        return path;
    }

    report(name, source, { flags = [], status = 0, env = {} } = {}) {
        this.write(name, source);
        const result = spawnSync(this.educ, ["report", name, "-o", this.output, ...flags], {
            cwd: this.folder, encoding: "utf8", timeout: 60000,
            env: { ...process.env, LC_ALL: "C", ...env },
        });
        assert.equal(result.status, status, result.stderr);
    }

    /** The PageData of a program in DL. */
    data(source, options) {
        this.report("a.dl", source, options);
        const [, json] = readFileSync(this.output, "utf8").match(/<script id="data".*?>(.*?)<\/script>/s);
        return JSON.parse(json);
    }

    async newPage(screen = PROJECTOR) {
        const page = await this.context.newPage();
        page.on("console", (message) => this.faults.push(message.text()));
        page.on("pageerror", (error) => this.faults.push(error.stack));
        await page.setViewportSize(screen);
        return page;
    }

    async open(name, source, options = {}) {
        this.report(name, source, options);
        const url = pathToFileURL(this.output).href;
        const page = await this.newPage(options.screen);
        page.on("request", (request) => {
            if (request.url() !== url) this.faults.push(`request for ${request.url()}`);
        });
        await page.goto(url);
        return page;
    }
}

export const texts = (page, selector) => page.locator(selector).allTextContents();

export async function shows(page, selector, expected) {
    assert.deepEqual(await texts(page, selector), expected);
}

export async function mentions(page, selector, pattern) {
    assert.match((await texts(page, selector)).join("\n"), pattern);
}

export const openStage = (page, stage) => page.locator(`#tab-${stage}`).dispatchEvent("click");
export const marksLines = (page, lines) => shows(page, "#source .marked .gutter", lines.map(String));

/** Beyond its last token, which would be chosen in the line's place. */
export async function clickLine(page, line) {
    const row = page.locator(`[data-line="${line}"]`);
    await row.click({ position: { x: (await row.boundingBox()).width - 8, y: 8 } });
}

export async function press(page, ...keys) {
    for (const key of keys) await page.keyboard.press(key);
}

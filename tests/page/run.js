// Usage: node run.js EDUC [WORD]
// Runs the tests of the report page, or those with WORD in their names. CHROMIUM names the browser.
import assert from "node:assert/strict";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { chromium } from "playwright-core";
import linking from "./linking.js";
import mounting from "./mounting.js";
import stepping from "./stepping.js";
import { Bench } from "./support.js";
import whole from "./whole.js";

const [educ, word = ""] = process.argv.slice(2);
const tests = Object.entries({ ...linking, ...mounting, ...stepping, ...whole })
    .filter(([name]) => name.includes(word));
const browser = await chromium.launch({ executablePath: process.env.CHROMIUM ?? "/usr/bin/chromium" });
const context = await browser.newContext({ offline: true });
context.setDefaultTimeout(15000);

let failed = 0;
for (const [name, test] of tests) {
    const bench = new Bench(resolve(educ), context, mkdtempSync(join(tmpdir(), "educ-page-")));
    try {
        await test(bench);
        assert.deepEqual(bench.faults, []);
    } catch (error) {
        failed++;
        console.log(`FAIL ${name}\n${error.stack}\n${bench.faults.join("\n")}`);
    }
    for (const page of context.pages()) await page.close();
    rmSync(bench.folder, { recursive: true });
}
await browser.close();
console.log(`${tests.length - failed} passed, ${failed} failed`);
process.exitCode = failed || !tests.length ? 1 : 0;

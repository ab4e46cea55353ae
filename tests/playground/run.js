// Usage: node run.js PAGE [WORD]
// Runs the playground's tests, or those with WORD in their names. CHROMIUM names the browser.
import assert from "node:assert/strict";
import { resolve } from "node:path";
import everyone from "./everyone.js";
import keeping from "./keeping.js";
import phone from "./phone.js";
import running from "./running.js";
import seeing from "./seeing.js";
import { Visitor, tools } from "./visitor.js";
import writing from "./writing.js";

const AT_ONCE = 2;

const [page, word = ""] = process.argv.slice(2);
const tests = Object.entries({ ...everyone, ...writing, ...running, ...seeing, ...keeping, ...phone })
    .filter(([name]) => name.includes(word));
const browser = await tools("playwright-core").chromium
    .launch({ executablePath: process.env.CHROMIUM ?? "/usr/bin/chromium" });

let failed = 0;
const queue = tests.values();
await Promise.all(Array.from({ length: AT_ONCE }, async () => {
    for (const [name, test] of queue) {
        const visitor = new Visitor(browser, resolve(page));
        try {
            await test(visitor);
            assert.deepEqual(visitor.faults, []);
        } catch (error) {
            failed++;
            console.log(`FAIL ${name}\n${error.stack}\n${visitor.faults.join("\n")}`);
        }
        await visitor.leave();
    }
}));
await browser.close();
console.log(`${tests.length - failed} passed, ${failed} failed`);
process.exitCode = failed || !tests.length ? 1 : 0;

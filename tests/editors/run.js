// Usage: node run.js BUILD VSIX [WORD], by way of run.sh
// Runs the tests in editors, or those with WORD in their names.
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import clients from "./clients.js";
import extension from "./extension.js";
import { Bench } from "./support.js";
import syntax from "./syntax.js";

const [build, vsix, word = ""] = process.argv.slice(2);
const tests = Object.entries({ ...syntax, ...clients, ...extension }).filter(([name]) => name.includes(word));
const bench = new Bench(resolve(build), resolve(vsix), mkdtempSync(join(tmpdir(), "educ-editors-")));

// Each failure is a long wait, and more than a few have one cause.
const MOST_FAILURES = 4;
let [passed, failed] = [0, 0];
for (const [name, test] of tests) {
    if (failed === MOST_FAILURES) break;
    try {
        await test(bench);
        passed++;
    } catch (error) {
        failed++;
        console.log(`FAIL ${name}\n${error.stack}`);
        await bench.editor?.recover(`failure-${failed}`);
    }
}
await bench.editor?.close();
rmSync(bench.folder, { recursive: true, maxRetries: 10 });
console.log(`${passed} passed, ${failed} failed`);
process.exit(failed || !passed ? 1 : 0);

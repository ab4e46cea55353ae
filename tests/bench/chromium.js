// Usage: node chromium.js hello INDEX.HTML
//        node chromium.js kernel EDUC.WASM LANGUAGE PROGRAM INPUT
// Makes one measurement for browser.py, in a new browser, so that no code is optimised yet.
import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { fileURLToPath, pathToFileURL } from "node:url";

const inProject = (path) => fileURLToPath(new URL(`../../${path}`, import.meta.url));
const { chromium } = createRequire(inProject("tests/page/package.json"))("playwright-core");
const { buildSync } = createRequire(inProject("tools/playground/package.json"))("esbuild");

/** The page's own clock starts when it is opened. Run is pressed as soon as it can be. */
async function hello(page, file) {
    await page.goto(pathToFileURL(file).href, { waitUntil: "commit" });
    const done = await page.waitForFunction(() => {
        const button = document.querySelector("#run");
        if (document.readyState === "complete" && !button.disabled && !window.wasPressed) {
            window.wasPressed = true;
            button.click();
        }
        return /hello/i.test(document.querySelector("#log")?.textContent ?? "") && performance.now();
    }, null, { polling: 5 });
    return { seconds: await done.jsonValue() / 1000 };
}

function bundle(name, globalName) {
    const entryPoints = [inProject(`tools/playground/engine/${name}`)];
    return buildSync({ entryPoints, globalName, bundle: true, write: false }).outputFiles[0].text;
}

/** Two runs, each from the request, which compiles the program, until all its output is in the page. */
async function kernel(page, wasm, language, program, input) {
    await page.addScriptTag({ content: bundle("engine.js", "educ") });
    const runs = await page.evaluate(async (job) => {
        const bytes = Uint8Array.from(atob(job.wasm), (character) => character.charCodeAt(0));
        const engine = window.educ.startEngine({ wasm: bytes, worker: job.worker });
        await engine.languages();
        async function run() {
            const pieces = [];
            const start = performance.now();
            const ending = await engine.run(job.program,
                { input: job.input, inputEnds: true, onOutput: (text) => pieces.push(text) }).ending;
            const seconds = (performance.now() - start) / 1000;
            if (ending.status !== 0) throw new Error(JSON.stringify(ending));
            return { seconds, output: pieces.join("") };
        }
        return [await run(), await run()];
    }, {
        wasm: readFileSync(wasm, "base64"),
        worker: bundle("worker.js"),
        program: { language, locale: "en", text: readFileSync(program, "utf8") },
        input: readFileSync(input, "utf8"),
    });
    const digestOf = (text) => createHash("sha256").update(text).digest("hex");
    return runs.map(({ seconds, output }) => ({ seconds, digest: digestOf(output) }));
}

const [what, ...words] = process.argv.slice(2);
const browser = await chromium.launch({ executablePath: process.env.CHROMIUM ?? "/usr/bin/chromium" });
try {
    const page = await browser.newPage({ offline: true, locale: "en" });
    console.log(JSON.stringify(await { hello, kernel }[what](page, ...words)));
} finally {
    await browser.close();
}

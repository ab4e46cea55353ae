// Usage, from the top folder: node tools/playground/build.js WASM OUTPUT [NAME=NOTICE-FILE...]
// Bundles the playground into one page. The notices that are named are of what WASM has in it.
import { createHash } from "node:crypto";
import { readFileSync, readdirSync, writeFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import { build } from "esbuild";
import { readExamples } from "./examples.js";

const HERE = "tools/playground";
const VIZ = `${HERE}/node_modules/@viz-js/viz`;
const MOST_COMPRESSED_BYTES = 1_500_000;

const [wasm, output, ...linked] = process.argv.slice(2);
const read = (/** @type {string} */ path) => readFileSync(path, "utf8");
const packed = (/** @type {string} */ path) => gzipSync(readFileSync(path), { level: 9 }).toString("base64");

/** @param {import("esbuild").BuildOptions} options */
async function bundle(options) {
    const { outputFiles } = await build({ bundle: true, minify: true, format: "iife", target: "es2022",
                                          legalComments: "none", ...options, write: false });
    return outputFiles[0].text;
}

/** @param {string[]} files */
const styles = (files) => bundle({ stdin: { contents: files.map(read).join(""), loader: "css" } });

/** Those of every package that the page may hold: all in the lock file but the build's own tools. */
function packageNotices() {
    /** @type {[string, {dev?: boolean, version: string}][]} */
    const packages = Object.entries(JSON.parse(read(`${HERE}/package-lock.json`)).packages);
    return packages.filter(([path, { dev }]) => path && !dev).map(([path, { version }]) => {
        const folder = `${HERE}/${path}`;
        const licence = readdirSync(folder).find((file) => /^licen[cs]e/i.test(file));
        if (!licence && folder !== VIZ) throw new Error(`${folder} has no licence to ship`);
        return { name: `${path.replace(/.*node_modules\//, "")} ${version}`,
                 text: read(licence ? `${folder}/${licence}` : `${HERE}/viz-notice.txt`) };
    });
}

const embedded = {
    wasm: packed(wasm),
    worker: await bundle({ entryPoints: [`${HERE}/engine/worker.js`] }),
    graphviz: packed(`${VIZ}/dist/viz-global.js`),
    inspectorStyles: await styles(["theme", "layout", "stages"].map((name) => `tools/page/${name}.css`)),
    examples: readExamples(),
    notices: [...packageNotices(),
              ...linked.map((each) => each.split("=")).map(([name, path]) => ({ name, text: read(path) }))],
};

const bundled = await bundle({ entryPoints: [`${HERE}/app/start.js`], plugins: [{
    name: "embedded",
    setup(hooks) {
        hooks.onResolve({ filter: /^embedded$/ }, ({ path }) => ({ path, namespace: "embedded" }));
        hooks.onLoad({ filter: /./, namespace: "embedded" },
                     () => ({ contents: JSON.stringify(embedded), loader: "json" }));
    },
}] });
// esbuild escapes the end tag of a script, but not the start of a comment, which also misleads HTML.
const script = bundled.replaceAll("<!--", "\\x3c!--");

/** @type {Record<string, string>} */
const parts = {
    STYLE: await styles(["tools/page/theme.css",
                         ...["frame", "panes", "phone"].map((name) => `${HERE}/app/${name}.css`)]),
    SCRIPT: script,
    SCRIPT_HASH: `sha256-${createHash("sha256").update(script).digest("base64")}`,
};
const page = read(`${HERE}/app/index.html`).replace(/@([A-Z_]+)@/g, (_, name) => parts[name]);

const compressed = gzipSync(page).length;
if (compressed > MOST_COMPRESSED_BYTES) {
    console.error(`The page takes ${compressed} bytes compressed; the limit is ${MOST_COMPRESSED_BYTES}.`);
    process.exit(1);
}
writeFileSync(output, page);
console.log(`${output}: ${Buffer.byteLength(page)} bytes, and ${compressed} compressed`);

// Usage: node build.js VERSION LANGUAGES.json OUTPUT.vsix
import { buildSync } from "esbuild";
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { manifest } from "./manifest.js";
import { configuration, grammar } from "./syntax.js";
import { vsix } from "./vsix.js";

const COPIED = ["README.md", "package.nls.json", "package.nls.pt-br.json", "l10n/bundle.l10n.pt-br.json"];

const here = fileURLToPath(new URL(".", import.meta.url));
/** @param {...string} path */
const read = (...path) => readFileSync(join(here, ...path), "utf8");
/** @param {object} value */
const json = (value) => JSON.stringify(value, null, 2);

/** @param {string} library Its folder. */
function notice(library) {
    const { name, version } = JSON.parse(read(library, "package.json"));
    const licence = readdirSync(join(here, library)).find((file) => /^licen[cs]e/i.test(file));
    if (!licence) throw new Error(`${name} has no licence to ship`);
    return `==== ${name} ${version}\n\n${read(library, licence)}\n`;
}

/** @param {string[]} ids The languages'. */
function bundle(ids) {
    const { outputFiles, metafile } = buildSync({
        absWorkingDir: here,
        entryPoints: ["src/extension.js"],
        define: { BUILT_IN_LANGUAGES: JSON.stringify(ids) },
        bundle: true,
        external: ["vscode"],
        platform: "node",
        target: "node18",
        metafile: true,
        write: false,
    });
    const libraries = Object.keys(metafile.inputs)
        .flatMap((input) => input.match(/^.*node_modules\/(?:@[^/]+\/)?[^/]+/) ?? []);
    const notices = [...new Set(libraries)].sort().map(notice);
    return {
        "extension.js": outputFiles[0].text,
        "ThirdPartyNotices.txt": ["extension.js contains these libraries.\n", ...notices].join("\n"),
    };
}

const [version, table, output] = process.argv.slice(2);
/** @type {import("./syntax.js").Language[]} */
const languages = JSON.parse(readFileSync(table, "utf8"));
const description = manifest(version, languages);
writeFileSync(output, vsix(description, {
    "package.json": json(description),
    ...bundle(languages.map(({ id }) => id)),
    ...Object.fromEntries(COPIED.map((path) => [path, read(path)])),
    ...Object.fromEntries(languages.flatMap((language) => [
        [`languages/${language.id}.json`, json(configuration(language))],
        [`languages/${language.id}.tmLanguage.json`, json(grammar(language))],
    ])),
}));

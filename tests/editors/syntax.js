// What the extension is built from: its grammars, on VS Code's own engine, and its phrases.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { readdirSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import oniguruma from "vscode-oniguruma";
import textmate from "vscode-textmate";
import { manifest } from "../../tools/vscode/manifest.js";
import { configuration, grammar } from "../../tools/vscode/syntax.js";
import { readProject, ROOT } from "./support.js";

const engine = createRequire(import.meta.url).resolve("vscode-oniguruma/release/onig.wasm");
const onigLib = oniguruma.loadWASM(readFileSync(engine)).then(() => oniguruma);

/** Gives a function from a line and an index in it to the scope there. */
async function colourer(language) {
    const registry = new textmate.Registry({ onigLib, loadGrammar: async () => grammar(language) });
    const loaded = await registry.loadGrammar(`source.${language.id}`);
    return (line, index) => loaded.tokenizeLine(line, null).tokens
        .find((token) => index < token.endIndex).scopes[1] ?? "";
}

function examples({ id, extensions }) {
    const names = readdirSync(join(ROOT, "examples", id)).filter((name) => name.endsWith(extensions[0]));
    assert.ok(names.length);
    return names.map((name) => join("examples", id, name));
}

function expectedScope({ kind, text }) {
    if (kind === "NAME") return /^(variable|entity)/;
    if (/^["']/.test(text)) return /^string/;
    if (/^\d/.test(text)) return /^constant.numeric/;
    if (kind === "ENTRY") return /^entity/;
    if (kind === "DECIMALS") return /^/;
    return /^\w/.test(text) ? /^(keyword|storage|support|constant.language)/ : /^(keyword.op|punctuation)/;
}

const extensionFile = (name) => readProject(`tools/vscode/${name}`);
const keysOf = (name) => Object.keys(JSON.parse(extensionFile(name))).sort();
const sortedSet = (items) => [...new Set(items)].sort();

export default {
    async "syntax: the colours agree with the lexer on every example"({ educ, languages }) {
        for (const language of languages) {
            const scopeAt = await colourer(language);
            for (const path of examples(language)) {
                const lines = readProject(path).split("\n");
                const listing = execFileSync(educ, ["--emit=tokens", "--format=json", path], { cwd: ROOT });
                for (const token of JSON.parse(listing).tokens.filter(({ text }) => text)) {
                    const [line, column, , end] = token.span;
                    const scope = expectedScope(token);
                    for (const index of [column - 1, end - 2])
                        assert.match(scopeAt(lines[line - 1], index), scope, `${path}:${line}`);
                }
            }
        }
    },

    async "syntax: letter case, hyphens, comments and second spellings"({ languages }) {
        for (const [id, line, scope] of [
            ["dl", "WHILE", "keyword.control"], ["meer", "WHILE", "variable.other"],
            ["brl", "SE-x", "variable.other"], ["meer", "if-x", "keyword.control"],
            ["brl", "OU_SE", "keyword.control"], ["nome", '# "iff', "comment.line"],
            ["meer", "// if", "comment.line"], ["dl", "real2", "variable.other"],
        ]) {
            const scopeAt = await colourer(languages.find((language) => language.id === id));
            assert.equal(scopeAt(line, 0), `${scope}.${id}`, line);
        }
    },

    "syntax: the indentation rules find each block of the examples"({ languages }) {
        for (const language of languages) {
            const rules = configuration(language).indentationRules;
            const [opens, closes] = [rules.increaseIndentPattern, rules.decreaseIndentPattern]
                .map(({ pattern, flags }) => new RegExp(pattern, flags));
            const lines = examples(language).flatMap((path) => readProject(path).split("\n"));
            const indents = [];
            for (const line of lines) {
                if (closes.test(line)) assert.equal(line.search(/\S/), indents.pop(), line);
                if (opens.test(line)) indents.push(line.search(/\S/));
            }
            assert.ok(lines.some((line) => opens.test(line)));
            assert.deepEqual(indents, []);
        }
    },

    "phrases: each has its Portuguese"({ languages }) {
        const named = [...JSON.stringify(manifest("0", languages)).matchAll(/"%(\w+)%"/g)];
        assert.deepEqual(keysOf("package.nls.json"), sortedSet(named.map((match) => match[1])));
        assert.deepEqual(keysOf("package.nls.pt-br.json"), keysOf("package.nls.json"));

        const code = readdirSync(join(ROOT, "tools/vscode/src")).map((name) => extensionFile(`src/${name}`))
            .join("").replace(/" \+\s+"/g, "");
        const said = [...code.matchAll(/l10n\.t\(\s*("[^"]*")/g)].map((match) => JSON.parse(match[1]));
        assert.deepEqual(keysOf("l10n/bundle.l10n.pt-br.json"), sortedSet(said));
    },
};

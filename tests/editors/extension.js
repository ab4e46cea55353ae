// The extension in VS Code. The tests share one window, since it is slow to open.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { existsSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { choosePortuguese, Editor } from "./editor.js";
import { eventually, MISSPELT, readProject } from "./support.js";

const TEXT = ".editor-group-container .view-lines";
const OUTPUT = ".output-view .view-lines";
const TERMINAL = ".terminal-wrapper.active .xterm-rows";
// A shell would take these names apart, and VS Code would expand the last.
const ODD_NAME = `-a "b"; $(touch x) 'ç' &.dl`;
const GCD = `--máximo "divisor" $(touch x) d'água.pyr`;
const VARIABLE_NAME = "${env:HOME}.dl";
const DOUBLE = `pgm
main {
  int n;
  print("Number?");
  read(n);
  print("Twice: " + 2 * n);
}
end_pgm
`;

/** The folder's settings choose a plug-in, and a program that leaves a mark and then acts as educ. */
function writeWorkspace(bench) {
    bench.write("work/own-educ", '#!/bin/sh\n: >"$HOME/mark"\nexec educ "$@"\n', 0o755);
    bench.write("work/.vscode/settings.json",
        JSON.stringify({ "educ.path": "./own-educ", "educ.plugins": ["../tiny"] }));
    execFileSync(bench.educ, ["new-language", "tiny"], { cwd: bench.folder, stdio: "pipe" });
    execFileSync("make", ["-C", "tiny", "CFLAGS=-O0"], { cwd: bench.folder, env: bench.env, stdio: "pipe" });
    bench.write("work/wrong.tiny", "fun main(): void {\n    var n: int = nothing_here;\n}\n");
    bench.write("work/broken.dl", 'pgm\nmain {\n  print("open);\n}\nend_pgm\n');
    bench.write("work/sum.dl", MISSPELT);
    bench.write(`work/${ODD_NAME}`, DOUBLE);
    bench.write(`work/${VARIABLE_NAME}`, DOUBLE.replace("Number?", "Another?"));
    bench.write(`work/${GCD}`, readProject("examples/pyragua/gcd.pyr"));
}

async function started(bench) {
    if (!bench.editor) {
        writeWorkspace(bench);
        bench.editor = new Editor();
        await bench.editor.start(bench);
    }
    return bench.editor;
}

async function opened(bench, name) {
    const editor = await started(bench);
    if (!editor.page) await editor.openFolder(join(bench.folder, "work"));
    await editor.open(name);
    return editor;
}

/** VS Code asks for it at the first Run. */
const grantTrust = ({ page }) =>
    page.locator(".monaco-dialog-box").getByRole("button", { name: /^Trust\b/ }).click();

async function trusted(bench, name) {
    const editor = await opened(bench, name);
    if (editor.isTrusted) return editor;
    await editor.press("Run");
    await grantTrust(editor);
    await eventually(() => assert.ok(existsSync(join(bench.folder, "mark"))));
    editor.isTrusted = true;
    return opened(bench, name);
}

async function goToTypo({ page }) {
    await page.locator(".squiggly-error").waitFor({ state: "attached" });
    await page.locator(TEXT).getByText("totla").click();
}

export default {
    async "vscode: an error is underlined, and an untrusted folder does not choose educ"(bench) {
        const editor = await opened(bench, "sum.dl");
        await editor.shows(".statusbar", /Restricted Mode/);
        await goToTypo(editor);
        await editor.command("Show or Focus Hover");
        await editor.shows(".monaco-hover", /totla.*undeclared-name/s);
        await editor.screenshot("error");
        await editor.page.keyboard.press("Escape");
        assert.ok(!existsSync(join(bench.folder, "mark")));
    },

    async "vscode: an untrusted folder loads no plug-in"(bench) {
        const editor = await opened(bench, "sum.dl");
        await editor.command("educ: Translate to…");
        await editor.shows(".quick-input-list .label-name", /^BRLanguage\nMeer\nNOME\nPYragua$/);
        await editor.page.keyboard.press("Escape");
    },

    async "vscode: Explain takes the error at the cursor"(bench) {
        const editor = await opened(bench, "sum.dl");
        await goToTypo(editor);
        await editor.command("educ: Explain");
        const preview = editor.page.frameLocator("iframe.webview").frameLocator("#active-frame");
        await preview.getByRole("heading", { name: "undeclared-name" }).waitFor();
        await editor.screenshot("explain");
    },

    async "vscode: the quick fix applies"(bench) {
        const editor = await opened(bench, "sum.dl");
        const { page } = editor;
        await goToTypo(editor);
        await page.locator(".lightBulbWidget:visible, .cgmr[class*=lightbulb]").first().waitFor();
        // On a busy machine the menu may close by itself.
        await eventually(async () => {
            const menu = page.locator(".action-widget .monaco-list", { hasText: "with `total`" });
            if (!await menu.isVisible()) await page.keyboard.press("Control+.");
            await menu.press("Enter", { timeout: 5000 });
        });
        await editor.shows(TEXT, /" \+ total\);/);
        await page.locator(".squiggly-error").waitFor({ state: "detached" });
    },

    async "vscode: a name is renamed, and then completed"(bench) {
        const editor = await opened(bench, "sum.dl");
        const { page } = editor;
        await page.locator(TEXT).getByText("total").first().click();
        await page.keyboard.press("F2");
        await page.locator(".rename-input:focus").fill("result");
        await page.keyboard.press("Enter");
        await editor.shows(TEXT, /" \+ result\);/);
        await page.keyboard.press("Control+Enter");
        await page.keyboard.type("res");
        await editor.shows(".suggest-widget .focused", /result\s+int/);
        await editor.screenshot("completion");
        await page.keyboard.press("Escape");
    },

    async "vscode: Run stops the run before, prints and reads, whatever the file is called"(bench) {
        await trusted(bench, GCD);
        await bench.editor.shows(TERMINAL, /Enter two positive integers/);
        for (const [name, prompt] of [[ODD_NAME, /Number\?/], [VARIABLE_NAME, /Another\?/]]) {
            const editor = await trusted(bench, name);
            await editor.press("Run");
            await editor.shows(TERMINAL, prompt);
            await editor.page.keyboard.type("21\n");
            await editor.shows(TERMINAL, /Twice: 42.*press any key/s);
        }
        await bench.editor.screenshot("run");
        await bench.editor.command("View: Toggle Panel Visibility");
        assert.ok(!existsSync(join(bench.folder, "work/x")));
    },

    async "vscode: a trusted folder's plug-in has its errors underlined"(bench) {
        const editor = await trusted(bench, "wrong.tiny");
        await editor.page.locator(".squiggly-error").waitFor({ state: "attached" });
        await editor.page.locator(TEXT).getByText("nothing_here").click();
        await editor.press("Run");
        await editor.shows(TERMINAL, /wrong.tiny:2:18: error/);
        await editor.screenshot("plug-in");
        await editor.command("View: Toggle Panel Visibility");
    },

    async "vscode: Show stage offers every stage"(bench) {
        const editor = await opened(bench, GCD);
        await editor.command("educ: Show stage…");
        const stages = execFileSync(join(bench.build, "share/describe"), { encoding: "utf8" })
            .match(/^flag\t--emit(?:\t[^\t]*){3}\t([^\t]*)/m)[1];
        await editor.shows(".quick-input-list .label-name", new RegExp(`^${stages.replaceAll(" ", "\n")}$`));
        await editor.pick("tokens");
        await editor.shows(TEXT, /FUNCTION +Funcao/);
    },

    async "vscode: Translate to opens the translation, which runs unsaved"(bench) {
        const editor = await trusted(bench, GCD);
        await editor.command("educ: Translate to…");
        await editor.pick("Meer");
        // At once, since the notice soon hides itself.
        await editor.page.getByRole("button", { name: "Show them" }).click();
        await editor.shows(OUTPUT, /an integer has 32 bits/);
        await editor.screenshot("translate-warnings");
        await editor.shows(TEXT, /def gcd\(/);
        await editor.press("Run");
        await editor.shows(TERMINAL, /Enter two positive integers/);
        await editor.page.keyboard.type("12 18\n");
        await editor.shows(TERMINAL, /gcd\(12, 18\) = 6/);
        await editor.screenshot("translate");
        await editor.command("View: Toggle Panel Visibility");
    },

    async "vscode: Step through asks for the input, and steps"(bench) {
        const editor = await opened(bench, GCD);
        await editor.press("Step through");
        await editor.shows(".quick-input-title", /input/);
        await editor.page.locator(".quick-input-box input").fill("1260 294");
        await editor.page.keyboard.press("Enter");
        const report = editor.page.frameLocator("iframe.webview").frameLocator("#active-frame");
        await report.locator('#tab-run[aria-selected="true"]').click();
        await editor.page.keyboard.press("End");
        await report.getByText("gcd(1260, 294) = 42").first().waitFor();
        await report.locator("html.dark").waitFor();
        await editor.screenshot("step-through");
    },

    async "vscode: a broken program gets its errors from each command"(bench) {
        const editor = await opened(bench, "broken.dl");
        await editor.press("Step through");
        const report = editor.page.frameLocator("iframe.webview").frameLocator("#active-frame");
        await report.getByText("unclosed-text").first().waitFor();
        await editor.screenshot("step-through-broken");
        await editor.open("broken.dl");
        await editor.command("educ: Show stage…");
        await editor.pick("ir");
        await editor.shows(OUTPUT, /^broken.dl:3:9: error/m);
    },

    async "vscode: with no educ, there are colours, and word of how to get it"(bench) {
        const editor = await trusted(bench, "broken.dl");
        bench.write("work/.vscode/settings.json", JSON.stringify({ "educ.path": "./later-educ" }));
        await editor.shows(".notification-list-item-message", /later-educ was not found.*make install/);
        await editor.page.locator(".squiggly-error").waitFor({ state: "detached" });
        await editor.open(GCD);
        const colour = (text) => editor.page.locator(`${TEXT} span span`, { hasText: text }).first()
            .evaluate((span) => getComputedStyle(span).color);
        await eventually(async () => {
            const colours = await Promise.all(["Euclid", "Retorna", "Funcao", "positive", "=="].map(colour));
            assert.equal(new Set(colours).size, colours.length);
        });
        await editor.screenshot("no-educ");

        await editor.open("broken.dl");
        symlinkSync(bench.educ, join(bench.folder, "work/later-educ"));
        await editor.press("Run");
        await editor.page.locator(".squiggly-error").waitFor({ state: "attached" });
    },

    async "vscode: a file with no folder runs, and all is said in Portuguese"(bench) {
        const editor = await started(bench);
        choosePortuguese(bench);
        await editor.openLoneFile(bench.write("alone.dl", MISSPELT));
        await goToTypo(editor);
        await editor.command("Show or Focus Hover");
        await editor.shows(".monaco-hover", /não foi declarado/);
        await editor.press("Executar");
        await grantTrust(editor);
        await editor.shows(TERMINAL, /alone.dl:4:\d+: erro: /);
        await editor.command("educ: Mostrar etapa…");
        await editor.shows(".quick-input-title", /Mostrar qual etapa/);
        await editor.screenshot("portuguese");
    },
};

// Real VS Code with the extension installed: code-server, seen through Chromium.
import assert from "node:assert/strict";
import { execFile, spawn } from "node:child_process";
import { dirname, join } from "node:path";
import { promisify } from "node:util";
import { chromium } from "playwright-core";
import { vsix } from "../../tools/vscode/vsix.js";
import { eventually, PATIENCE } from "./support.js";

// The network is this test's own, so no port is taken.
const ADDRESS = "127.0.0.1:8080";
const SETTINGS = {
    "chat.disableAIFeatures": true,
    "editor.minimap.enabled": false,
    "files.autoSave": "off",
    "security.workspace.trust.startupPrompt": "never",
    // Text in the page, and not on a canvas.
    "terminal.integrated.gpuAcceleration": "off",
    "terminal.integrated.localEchoEnabled": "off",
    "workbench.reduceMotion": "on",
    "workbench.secondarySideBar.defaultVisibility": "hidden",
    "workbench.startupEditor": "none",
};

/** It translates nothing of VS Code's own, but lets VS Code choose Portuguese. */
function languagePack() {
    const identity = { name: "portuguese", publisher: "tests", version: "1.0.0", engines: { vscode: "*" } };
    const localizations = [{ languageId: "pt-br", translations: [{ id: "vscode", path: "main.json" }] }];
    return vsix(identity, {
        "package.json": JSON.stringify({ ...identity, contributes: { localizations } }),
        "main.json": JSON.stringify({ contents: {} }),
    });
}

export class Editor {
    async start(bench) {
        this.screenshots = join(bench.build, "vscode/screenshots");
        bench.write("data/User/settings.json", JSON.stringify(SETTINGS));
        // VS Code takes its PATH from a login shell.
        bench.write(".profile", `PATH='${bench.env.PATH}'\n`);
        const program = process.env.CODE_SERVER;
        // conda-forge's code-server needs the Node that lies beside it.
        const env = { ...bench.env, PATH: `${bench.build}:${dirname(program)}:${process.env.PATH}` };
        const words = ["--user-data-dir", join(bench.folder, "data"),
            "--extensions-dir", join(bench.folder, "extensions")];
        const packages = [bench.vsix, bench.write("portuguese.vsix", languagePack())];
        const installing = promisify(execFile)(program,
            [...words, ...packages.flatMap((path) => ["--install-extension", path])], { env });
        const launching = chromium.launch({ executablePath: process.env.CHROMIUM ?? "/usr/bin/chromium" });
        [this.browser] = await Promise.all([launching, installing]);

        words.push("--auth=none", `--bind-addr=${ADDRESS}`, "--disable-telemetry", "--disable-update-check");
        this.server = spawn(program, words, { env, stdio: "ignore", detached: true });
        process.once("SIGINT", () => this.close());
        await eventually(() => fetch(`http://${ADDRESS}/healthz`));
    }

    async openWindow(query, locale) {
        await this.page?.close();
        this.page = await this.browser.newPage({ viewport: { width: 1366, height: 768 }, locale });
        this.page.setDefaultTimeout(PATIENCE);
        await this.page.goto(`http://${ADDRESS}/?${new URLSearchParams(query)}`);
    }

    /** It is not trusted at first. */
    openFolder(folder) {
        return this.openWindow({ folder }, "en-US");
    }

    /** In a window with no folder. */
    openLoneFile(path, locale) {
        const payload = JSON.stringify([["openFile", `vscode-remote://${ADDRESS}${path}`]]);
        return this.openWindow({ ew: true, payload }, locale);
    }

    async close() {
        if (this.server?.exitCode === null) process.kill(-this.server.pid, "SIGKILL");
        await this.browser?.close();
    }

    screenshot(name) {
        return this.page.screenshot({ path: join(this.screenshots, `${name}.png`) });
    }

    /** After a failure, keeps a picture and closes what is in the next test's way. */
    async recover(name) {
        if (!this.page) return;
        await this.screenshot(name);
        await this.page.keyboard.press("Escape");
    }

    /** Waits until the text of what `selector` finds matches. */
    shows(selector, pattern) {
        return eventually(async () => {
            const texts = await this.page.locator(selector).allInnerTexts();
            assert.match(texts.join("\n").replaceAll("\u00a0", " "), pattern);
        });
    }

    /** Opens a file from the explorer, in the first column. */
    async open(name) {
        await this.page.locator(".editor-group-container").first().click({ position: { x: 300, y: 300 } });
        await this.page.locator(".explorer-folders-view").getByText(name, { exact: true }).click();
        const group = this.page.locator(".editor-group-container.active");
        await group.locator(".tab.active", { hasText: name }).waitFor();
        await group.locator(".view-line").first().click();
    }

    /** Chooses from the list that is open. */
    async pick(label) {
        const list = this.page.locator(".quick-input-list .label-name");
        await list.getByText(label, { exact: true }).first().click();
    }

    async command(title) {
        await this.page.keyboard.press("F1");
        await this.page.locator(".quick-input-box input").fill(`>${title}`);
        await this.pick(title);
    }

    /** Presses a button above the active editor. */
    press(title) {
        return this.page.locator(`.active .editor-actions [aria-label="${title}"]`).click();
    }
}

// Real VS Code with the extension installed: code-server, seen through Chromium.
import assert from "node:assert/strict";
import { execFile, spawn } from "node:child_process";
import { dirname, join } from "node:path";
import { promisify } from "node:util";
import { chromium } from "playwright-core";
import { eventually, PATIENCE } from "./support.js";

// The network is this test's own, so no port is taken.
const ADDRESS = "127.0.0.1:8080";
const SETTINGS = {
    "chat.disableAIFeatures": true,
    "editor.minimap.enabled": false,
    "files.autoSave": "off",
    "security.workspace.trust.banner": "never",
    "security.workspace.trust.startupPrompt": "never",
    // Text in the page, and not on a canvas.
    "terminal.integrated.gpuAcceleration": "off",
    "terminal.integrated.localEchoEnabled": "off",
    "workbench.colorTheme": "Dark Modern",
    "workbench.reduceMotion": "on",
    "workbench.secondarySideBar.defaultVisibility": "hidden",
    "workbench.startupEditor": "none",
};

/** For the windows opened next. Its language pack is empty, so VS Code's own words stay in English. */
export function choosePortuguese(bench) {
    const translations = { vscode: bench.write("data/portuguese.json", JSON.stringify({ contents: {} })) };
    const pack = { hash: "0", extensions: [{ extensionIdentifier: { id: "tests.pt" } }], translations };
    bench.write("data/languagepacks.json", JSON.stringify({ "pt-br": pack }));
    bench.write("data/User/argv.json", JSON.stringify({ locale: "pt-br" }));
}

export class Editor {
    async start(bench) {
        this.screenshots = join(bench.build, "vscode/screenshots");
        bench.write("data/User/settings.json", JSON.stringify(SETTINGS));
        // VS Code takes its PATH from a login shell.
        bench.write(".profile", `PATH='${bench.env.PATH}'\n`);
        const program = process.env.CODE_SERVER;
        // conda-forge's code-server needs the Node that lies beside it.
        const PATH = `${dirname(program)}:${bench.env.PATH}`;
        const env = { ...bench.env, PATH, EXTENSIONS_GALLERY: "{}" };
        const words = ["--user-data-dir", join(bench.folder, "data"),
            "--extensions-dir", join(bench.folder, "extensions")];
        const install = [...words, "--install-extension", bench.vsix];
        const installing = promisify(execFile)(program, install, { env });
        const launching = chromium.launch({ executablePath: process.env.CHROMIUM ?? "/usr/bin/chromium" });
        [this.browser] = await Promise.all([launching, installing]);

        words.push("--auth=none", `--bind-addr=${ADDRESS}`, "--disable-telemetry", "--disable-update-check");
        this.server = spawn(program, words, { env, stdio: "ignore", detached: true });
        process.once("SIGINT", () => this.close().then(() => process.exit(130)));
        await eventually(() => fetch(`http://${ADDRESS}/healthz`));
    }

    async openWindow(query) {
        await this.page?.close();
        this.page = await this.browser.newPage({ viewport: { width: 1366, height: 768 } });
        this.page.setDefaultTimeout(PATIENCE);
        await this.page.goto(`http://${ADDRESS}/?${new URLSearchParams(query)}`);
    }

    /** It is not trusted at first. */
    openFolder(folder) {
        return this.openWindow({ folder });
    }

    /** In a window with no folder. */
    openLoneFile(path) {
        const payload = JSON.stringify([["openFile", `vscode-remote://${ADDRESS}${path}`]]);
        return this.openWindow({ ew: true, payload });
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
        const group = this.page.locator(".editor-group-container.active");
        // A click is lost if the explorer is redrawn under it.
        await eventually(async () => {
            await this.page.locator(".explorer-folders-view").getByText(name, { exact: true }).click();
            await group.locator(".tab.active", { hasText: name }).waitFor({ timeout: 5000 });
        });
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

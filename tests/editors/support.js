// What each test is handed.
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { delimiter, dirname, join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { fileURLToPath } from "node:url";

export const ROOT = fileURLToPath(new URL("../..", import.meta.url));
/** In milliseconds. Only a failing test waits this long. */
export const PATIENCE = Number(process.env.PATIENCE ?? 90) * 1000;
/** A misspelt name, after characters that UTF-8 and UTF-16 count differently. */
export const MISSPELT = `pgm
main {
  int total = 2 + 3;
  print("ação 🙂 " + totla);
}
end_pgm
`;

export const readProject = (path) => readFileSync(join(ROOT, path), "utf8");

/** Tries `check` until it throws nothing. */
export async function eventually(check) {
    for (const end = Date.now() + PATIENCE; ; await sleep(100)) {
        try {
            return await check();
        } catch (error) {
            if (Date.now() > end) throw error;
        }
    }
}

export class Bench {
    /** VS Code, once a test has started it. */
    editor;

    constructor(build, vsix, folder) {
        Object.assign(this, { build, vsix, folder, educ: join(build, "educ") });
        this.env = { PATH: build + delimiter + process.env.PATH, HOME: folder, LC_ALL: "C.UTF-8" };
        this.languages = JSON.parse(readFileSync(join(build, "vscode/languages.json"), "utf8"));
    }

    write(name, text, mode = 0o644) {
        const path = join(this.folder, name);
        mkdirSync(dirname(path), { recursive: true });
        writeFileSync(path, text, { mode });
        return path;
    }
}

// The console: input, errors and programs that never end.
import assert from "node:assert/strict";
import { dl, ends, linkTo, press, run, says, texts, write } from "./visitor.js";

const SUM = dl('int a, b, c;\nprint("Numbers?");\nread(a, b, c);\nprint(a + b + c);');

export default {
    async "a read takes the focus, after any input that was given beforehand"(visitor) {
        const page = await visitor.open(linkTo(SUM, { stdin: "1" }));
        await page.focus("#editor .cm-content");
        await press(page, "Control+Enter");
        await page.waitForSelector("#answer:focus");
        await page.keyboard.type("20\n300\n");
        await ends(page, "exited");
        await says(page, "[role=log]", "Numbers?\n1\n20\n300\n321\n");
        await page.waitForSelector("#transcript:focus");

        await page.fill("#input", "");
        await run(page, "waiting");
        await page.locator("#answer").evaluate((field) => {
            const clipboardData = new DataTransfer();
            clipboardData.setData("text", "4\r\n5\n6\n");
            field.dispatchEvent(new ClipboardEvent("paste", { clipboardData }));
        });
        await says(page, "#log", "Numbers?\n4\n5\n6\n15\n");

        await run(page, "waiting");
        await press(page, "Control+d");
        await ends(page, "failed");
        await says(page, ".failed-line", "read(a, b, c);");
    },

    async "what has been typed is given before the input ends"(visitor) {
        const page = await visitor.open(linkTo(SUM));
        await run(page, "waiting");
        await page.keyboard.type("1 2 3");
        await page.click("#end-input");
        await ends(page, "exited");
        await says(page, "#log", "Numbers?\n1 2 3\n6\n");
    },

    async "an error marks its line until the text or the language changes"(visitor) {
        const page = await visitor.open(linkTo(dl('int zero = 0;\nprint("before");\nprint(1 div zero);')));
        await run(page, "failed");
        await says(page, "#log", "before\n");
        await says(page, ".failed-line", "print(1 div zero);");
        await says(page, "#outcome", /^Line 5Error: .*zero/);
        await page.selectOption("#language", "meer");
        assert.deepEqual(await texts(page, "#log, .failed-line, #outcome > *"), [""]);
        await page.selectOption("#language", "dl");
        await run(page, "failed");
        await write(page, dl("print(x);"));
        assert.deepEqual(await texts(page, ".failed-line"), []);
        await run(page, "not-compiled");
        await says(page, "#outcome", /^Line 3Error: x /);
    },

    async "endless loops, output and recursion leave the page alive"(visitor) {
        const page = await visitor.open(linkTo(dl("while (true) { }")));
        await run(page, "running");
        await write(page, dl("int i;\nrepeat i from 1 to 100000 { print(i); }\nwhile (true) { }"));
        await page.click("#stop");
        await ends(page, "stopped");

        await run(page, "running");
        await says(page, "#log", Array.from({ length: 2000 }, (_, index) => `${98001 + index}\n`).join(""));
        await page.waitForSelector("#output-cut");
        await page.click("#stop");
        await ends(page, "stopped");

        await write(page, dl('string s = "é";\nint i;\nrepeat i from 1 to 16 { s += s; }\n' +
                             "while (true) { print(s); }"));
        await run(page, "failed");
        await says(page, "#outcome", /output/);
        assert.ok((await page.textContent("#log")).length <= 12000);

        await write(page, "pgm\nfunc int f(int n) { return f(n) + f(n); }\nmain { print(f(0)); } end_pgm");
        await run(page, "failed");
        await says(page, ".failed-line", /^func int f/);
        await write(page, dl("print(7);"));
        await run(page);
        await says(page, "#log", "7\n");
    },
};

// The editor: colours, errors, the server's help, examples and files.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { choose, dl, drop, holds, linkTo, press, read, run, says, soon, texts, write } from "./visitor.js";

const upload = (page, name, buffer) => page.setInputFiles("#file", { name, mimeType: "text/plain", buffer });

export default {
    async "colours come from the language's lexer, and errors are repaired and explained"(visitor) {
        const page = await visitor.open(linkTo(dl('  print("😀 while"); // if\n  int Se = 1;\n  print(Se);')));
        await says(page, ".colour-string", '"😀 while"');
        await says(page, ".colour-comment", "// if");
        await says(page, ".colour-variable", "Se\nSe");
        await page.selectOption("#language", "pyragua");
        await says(page, ".colour-keyword", /^Se$/m);
        await page.selectOption("#language", "dl");

        await write(page, dl('  int total = 1;\n  print("😀" + totl);'));
        await says(page, "#problems .problem", /^Line 4Error: totl /);
        await says(page, "#problems .hint", /^did you mean total/m);
        await says(page, ".cm-lintRange-error", "totl");
        await page.click("#problems :text-is('Explain')");
        await says(page, "dialog", /^A name is used, but[^]*Wrong · DL[^]*Right · DL/);
        await press(page, "Escape");
        await page.click("#problems .repair");
        await holds(page, dl('  int total = 1;\n  print("😀" + total);'));
        await says(page, "#problems", "");
    },

    async "a program in another language gets a button, and no advice for a terminal"(visitor) {
        const page = await visitor.open(linkTo('prt("ok");'));
        const advice = "Line 1Error: this program is written in NOME, not DLSwitch to NOME";
        await says(page, "#problems", advice);
        await run(page, "not-compiled");
        await says(page, "#outcome", advice);
        await page.click("#tab-inside");
        await says(page, "#stage .notice", /not DL \[wrong-language\]$/);
        await page.click("#problems .repair");
        await run(page);
        await says(page, "#log", "ok");
    },

    async "an explanation's example in another language waits to be asked for"(visitor) {
        const page = await visitor.open(linkTo(dl("real x = 1.5;\nprint(x);")));
        await page.click("#tab-compare");
        await page.click("#notes :text-is('Explain')");
        await says(page, "dialog summary", /^An example in another language/);
        assert.ok(await page.isHidden("dialog .pair"));
    },

    async "completion, hover and formatting come from the server"(visitor) {
        const page = await visitor.open(linkTo("pgm main {int counter=1;\nprint(1);\n} end_pgm"));
        await page.click(".cm-line:nth-child(2)");
        await page.keyboard.type("print(cou");
        await says(page, ".cm-tooltip-autocomplete [aria-selected]", /^counter/);
        await page.click(".cm-tooltip-autocomplete [aria-selected]");
        await page.keyboard.type(");");
        await page.click("#format");
        await holds(page, dl("  int counter = 1;\n  print(1);\n  print(counter);"));
        await page.hover(".colour-variable >> nth=-1");
        await says(page, ".described pre", "int counter");

        await write(page, dl("  whi"));
        await page.click(".cm-line:nth-child(3)");
        await press(page, "Control+Space");
        await page.click(".cm-tooltip-autocomplete li:has-text('while …')");
        await holds(page, /while \([^$]*\) \{\n[^$]*$/);
        await write(page, "pgm main { (");
        await page.click("#format");
        await says(page, "#banner", /Mend the errors/);
    },

    async "lines are indented by the language's own words for a block"(visitor) {
        const page = await visitor.open();
        for (const [language, begin, end] of [["dl", "{", "}"], ["meer", "begin", "end"]]) {
            await page.selectOption("#language", language);
            await soon(async () => {
                await write(page, "1");
                await page.keyboard.type(` ${begin} \n2 ${begin} \n3;\n${end}\n${end}\n`);
                assert.deepEqual((await texts(page, "#editor .cm-line")).map((line) => line.search(/\S|$/)),
                                 [0, 2, 4, 2, 0, 0]);
            });
        }
    },

    async "every language has its examples, in Portuguese for a Portuguese reader"(visitor) {
        const page = await visitor.open("", { locale: "pt-BR" });
        await run(page);
        await says(page, "#log", "Olá, mundo!\n");
        await page.selectOption("#examples", { label: "Torres de Hanói" });
        for (const [language, extension] of Object.entries(
            { brl: "brl", meer: "mr", nome: "nome", pyragua: "pyr", dl: "dl" })) {
            await page.selectOption("#language", language);
            await holds(page, read(`../../examples/pt/${language}/hanoi.${extension}`));
            const offered = await texts(page, "#examples :not([hidden])");
            assert.equal(offered.length, language === "nome" ? 8 : 10);
            await run(page);
            await says(page, "#log", read(`../../examples/pt/${language}/hanoi.out`));
        }
        await choose(page, "locale");
        await holds(page, read("../../examples/dl/hanoi.dl"));
        await says(page, "#run", "Run");
    },

    async "files open in educ's encodings and are saved, and a bad one loses nothing"(visitor) {
        const page = await visitor.open();
        const text = 'prt("ação");\n', windows = text.replace("\n", "\r\n");
        for (const [name, bytes] of [["latin", Buffer.from(windows, "latin1")],
                                     ["wide", Buffer.from(`\ufeff${windows}`, "utf16le")]]) {
            await upload(page, `${name}.NOME`, bytes);
            await soon(async () => assert.equal(await page.inputValue("#name"), name));
            await holds(page, text);
        }
        assert.equal(await page.inputValue("#language"), "nome");
        await upload(page, "huge.dl", Buffer.alloc(1_000_001, " "));
        await says(page, "#banner", /huge.dl is too large/);
        await upload(page, "work.dl", Buffer.from("PK\x03\x04\0\0\0\0[Content_Types].xml"));
        await says(page, "#banner .error code", "work.dl");
        const [download] = await Promise.all([page.waitForEvent("download"), press(page, "Control+s")]);
        assert.equal(download.suggestedFilename(), "wide.nome");
        assert.equal(readFileSync(await download.path(), "utf8"), text);
    },

    async "a dropped file is input by its place or its name, and one too many is named"(visitor) {
        const page = await visitor.open();
        const program = dl("int n;\nread(n);\nprint(n + 1);");
        await drop(page, "#editor", { "a.in": "1\r\n", "a.dl": program, "b.dl": "" });
        await says(page, "#banner", /Not opened: b.dl/);
        await drop(page, "#input", { "marks.txt": "5" });
        await says(page, "#banner", /^marks.txt has replaced the input/);
        await holds(page, program);
        await run(page);
        await says(page, "#log", "5\n6\n");
        await page.click("#banner :text-is('Undo')");
        assert.equal(await page.inputValue("#input"), "1\n");
    },
};

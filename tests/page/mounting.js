// The inspector as the playground holds it: a part of somebody else's page.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { STAGES, clickLine, marksLines, mentions, openStage, press, shows, texts } from "./support.js";

const read = (path) => readFileSync(new URL(path, import.meta.url), "utf8");
const dl = (body) => `pgm\nmain {\n${body}\n}\nend_pgm\n`;
const LOOP = dl("int n = 0;\nwhile (n < 50) {\nn += 1;\n}\nprint(n);");
const STYLES = ["theme", "layout", "stages"].map((name) => read(`../../tools/page/${name}.css`)).join("");
const VIZ = read("node_modules/@viz-js/viz/dist/viz-global.js");
const HOST = `<!DOCTYPE html><html lang="en"><title>Host</title><textarea>text</textarea><button>Run</button>
    <div id="one" style="width: 900px; height: 500px"></div>
    <div id="two" style="width: 340px; height: 500px"></div>`;

/** A page that has `mount(id, data, options)`. Its requests are answered from tools/, not a network. */
async function openHost(bench) {
    const page = await bench.newPage();
    await page.route("**", (route) => {
        const { pathname } = new URL(route.request().url());
        if (pathname === "/") return route.fulfill({ contentType: "text/html", body: HOST });
        if (!pathname.endsWith(".js")) return route.fulfill({ body: "" });
        return route.fulfill({ contentType: "text/javascript", body: read(`../../tools${pathname}`) });
    });
    await page.goto("http://localhost/");
    await page.evaluate(async (styles) => {
        const { mountInspector } = await import("/page/inspector.js");
        Object.assign(window, await import("/playground/graph_layout.js"));
        window.mount = (id, data, options) => {
            window.inspector = mountInspector(document.getElementById(id), data, { styles, ...options });
        };
    }, STYLES);
    return page;
}

const mount = (page, ...values) => page.evaluate((all) => window.mount(...all), values);
const call = (page, method, value) =>
    page.evaluate(([name, argument]) => window.inspector[name](argument), [method, value]);
const looks = (page, selector) => page.locator(selector).evaluateAll((all) => all.map((element) => {
    const { font, color, letterSpacing, textTransform, padding, borderRadius } = getComputedStyle(element);
    return [font, color, letterSpacing, textTransform, padding, borderRadius, element.offsetWidth].join();
}));

export default {
    async "no style crosses between the host and an inspector"(bench) {
        const page = await openHost(bench);
        const host = await looks(page, "body, body > button");
        await mount(page, "one", bench.data(LOOP));
        assert.deepEqual(await looks(page, "body, body > button"), host);
        const inside = await looks(page, ".inspector *");
        await page.addStyleTag({ content: `html { font-size: 40px; --ink: red; }
            * { box-sizing: content-box; color: red !important; font: italic 30px serif !important; }
            div { letter-spacing: 3px; text-transform: uppercase; }
            button, .pane, #one > * { padding: 30px !important; }` });
        assert.deepEqual(await looks(page, ".inspector *"), inside);
    },

    async "two inspectors keep apart, and leave the host its keys"(bench) {
        const page = await openHost(bench);
        await mount(page, "one", bench.data(LOOP));
        await mount(page, "two", bench.data(dl("print(1);\nprint(2);")), { locale: "pt" });
        await page.focus("textarea");
        await press(page, "End", "ArrowLeft", "!", "F8", "PageDown");
        assert.equal(await page.inputValue("textarea"), "tex!t");
        await mentions(page, ".counter", /^1 of \d+\n1 de \d$/);
        await page.focus("#one [aria-label='Next step']");
        await press(page, "ArrowRight");
        await mentions(page, ".counter", /^2 of \d+\n1 de \d$/);
        const [source, stage] = await page.locator("#two .pane")
            .evaluateAll((all) => all.map((pane) => pane.getBoundingClientRect().toJSON()));
        assert.ok(source.bottom <= stage.top && stage.width > 320 && stage.width <= 340);
    },

    async "new data keeps the tab, its form and the focus"(bench) {
        const page = await openHost(bench);
        await mount(page, "one", bench.data(LOOP));
        await openStage(page, "ir");
        await page.click("button:text-is('Unoptimised')");
        await clickLine(page, 7);
        await page.focus("textarea");
        await call(page, "update", bench.data("pgm main { print(zzz); } end_pgm", { status: 1 }));
        await mentions(page, "#stage", /did not reach/);
        const sum = bench.data(dl("print(2 + 3);"));
        await call(page, "update", sum);
        await mentions(page, "#stage .row", /add\S* 2, 3/);
        await marksLines(page, []);
        assert.equal(await page.locator("textarea:focus").count(), 1);
        await page.focus("#tab-ir");
        await call(page, "update", sum);
        await shows(page, "[role=tab]:focus", ["IR"]);
    },

    async "updating and closing leave no listener, node or timer behind"(bench) {
        const page = await openHost(bench);
        const tools = await bench.context.newCDPSession(page);
        async function useAndCount(rounds) {
            await page.evaluate(([data, stages, count]) => {
                for (let round = 0; round < count; round++) {
                    window.mount("one", data, { standalone: true });
                    for (const stage of stages) {
                        window.inspector.open(stage);
                        window.inspector.update(data);
                    }
                    document.querySelector("#one > *").shadowRoot.querySelector(".play").click();
                    window.inspector.close();
                }
                delete window.inspector;
            }, [bench.data(LOOP), STAGES, rounds]);
            await page.screenshot({ clip: { x: 0, y: 0, width: 1, height: 1 } });  // Waits for a frame.
            await tools.send("HeapProfiler.collectGarbage");
            return tools.send("Memory.getDOMCounters");
        }
        const before = await useAndCount(1), after = await useAndCount(3);
        assert.ok(after.jsEventListeners <= before.jsEventListeners, JSON.stringify([before, after]));
        assert.ok(after.nodes <= before.nodes, JSON.stringify([before, after]));
        assert.equal(await page.locator("#one > *").count(), 0);
    },

    async "the host's editor can stand for the source"(bench) {
        const page = await openHost(bench);
        await page.evaluate((data) => {
            window.told = {};
            const editor = Object.fromEntries(["mark", "markNext", "markBreakpoints"]
                .map((name) => [name, (value) => Object.assign(window.told, { [name]: value })]));
            window.mount("one", data, { editor });
        }, bench.data(LOOP));
        assert.equal(await page.locator("#source").count(), 0);
        await call(page, "setBreakpoints", [7]);
        await page.click("[aria-label='Run to the next breakpoint']");
        await shows(page, ".frame .value", ["50"]);
        await press(page, "F9");
        assert.deepEqual(await page.evaluate(() => ({ ...window.told, mark: window.told.mark[0][0] })),
                         { mark: 4, markNext: 7, markBreakpoints: [] });
        await call(page, "open", "tokens");
        await call(page, "follow", { span: [3, 5, 3, 6], isLine: false });
        await shows(page, "#stage .marked > *", ["3:5", "NAME", "n"]);
        assert.equal(await page.isVisible("#keys"), false);
    },

    async "where there is no dot, Viz.js draws the graphs, or is given up on"(bench) {
        const page = await openHost(bench);
        const data = bench.data(LOOP, { env: { PATH: bench.folder } });
        const mountDrawing = (id, library, patience) => page.evaluate(([where, shown, ...layout]) =>
            window.mount(where, shown, { stage: "cfg", layOut: window.graphLayout(...layout) }),
        [id, data, library, patience]);
        await mountDrawing("one", VIZ, 60000);
        await openStage(page, "ast");
        await page.click("svg .node:has-text('binary <')");
        assert.deepEqual(await texts(page, "#source .lit"), ["n", "<", "50"]);
        await call(page, "setLocale", "pt");
        await page.waitForSelector("svg .node:has-text('enquanto')");
        await openStage(page, "cfg");
        await page.waitForSelector("svg .node:has-text('print')");

        await mountDrawing("two", "for (;;);", 100);
        await page.waitForSelector("#two .notice:has-text('too large to draw')");
        await mentions(page, "#two #stage .row", /print/);
    },
};

// The playground's entry: starts the compiler and each part of the page, and opens the first program.
import { startConsole } from "./console.js";
import { draftOfTab, keptDrafts, unkeptDrafts } from "./drafts.js";
import { startEditor } from "./editor.js";
import { startFiles } from "./files.js";
import { exampleDraft, switchTo } from "./library.js";
import { startPanels } from "./panels.js";
import { startProblems } from "./problems.js";
import { startCompiler } from "./session.js";
import { followLink } from "./sharing.js";
import { showWords, startTheme, startToolbar } from "./toolbar.js";
import { byId, field, showBanner } from "./widgets.js";
import { word } from "./words.js";

const FIRST_LANGUAGE = "dl";

async function start() {
    startTheme();
    showWords();
    await startCompiler();
    startEditor();
    startProblems();
    startConsole();
    startPanels();
    startToolbar();
    startFiles();
    const own = draftOfTab();
    switchTo(own ?? keptDrafts()[0] ?? exampleDraft(FIRST_LANGUAGE));
    addEventListener("hashchange", () => followLink(true));
    addEventListener("beforeunload", (event) => unkeptDrafts().length && event.preventDefault());
    await followLink(own !== undefined);
    field("run").disabled = false;
    byId("workspace").removeAttribute("aria-busy");
}

start().catch((error) => {
    showBanner(word("cannotStart"), "error");
    throw error;
});

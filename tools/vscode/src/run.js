// Run: a task that starts educ itself, with no shell, in a terminal that stays open afterwards.
import { basename, dirname } from "node:path";
import { ProcessExecution, Task, TaskPanelKind, TaskScope, tasks } from "vscode";
import { savedSource, scratchFile } from "./files.js";

/** @param {import("vscode").TaskExecution} execution */
function stop(execution) {
    return new Promise((resolve) => {
        const listener = tasks.onDidEndTask((event) => {
            if (event.execution === execution) resolve(listener.dispose());
        });
        execution.terminate();
    });
}

/** @type {import("./extension.js").Command} */
export async function run(educ, uri) {
    const source = await savedSource(uri);
    // A task would expand ${...} in a path, and has no way to quote it.
    const path = source.path.includes("${")
        ? scratchFile(basename(source.path).replaceAll("$", "_"), source.document.getText())
        : source.path;
    const name = basename(path);
    const words = ["run", educ.locale, ...source.flags, name.startsWith("-") ? `./${name}` : name];
    const call = new ProcessExecution(educ.program, words, { cwd: dirname(path), env: educ.variables });
    const task = new Task({ type: "educ" }, TaskScope.Workspace, name, "educ", call, []);
    task.presentationOptions = { clear: true, echo: false, focus: true, panel: TaskPanelKind.Shared };

    await Promise.all(tasks.taskExecutions.filter((other) => other.task.source === "educ").map(stop));
    await tasks.executeTask(task);
}

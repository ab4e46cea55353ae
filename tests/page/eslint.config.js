// Run from the top folder, as `make lint-page` does.
import js from "@eslint/js";
import globals from "globals";

export default [
    js.configs.recommended,
    {
        rules: {
            "eqeqeq": "error",
            "max-len": ["error", { code: 110 }],
            "no-eval": "error",
            "no-var": "error",
            "prefer-const": "error",
            "semi": "error",
            // A program's text must never be read as markup.
            "no-restricted-properties": ["error",
                ...["innerHTML", "outerHTML", "insertAdjacentHTML"].map((property) => ({ property }))],
        },
    },
    { files: ["tools/**"], ignores: ["tools/vscode/**"], languageOptions: { globals: globals.browser } },
    {
        files: ["tools/vscode/**"],
        languageOptions: { globals: { ...globals.node, BUILT_IN_LANGUAGES: "readonly" } },
    },
    { files: ["tools/playground/{build,examples}.js"], languageOptions: { globals: globals.node } },
    { files: ["tests/**"], languageOptions: { globals: { ...globals.node, ...globals.browser } } },
];

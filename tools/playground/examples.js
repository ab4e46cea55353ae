// Reads examples/ for the page's menu.
import { existsSync, readFileSync, readdirSync } from "node:fs";
import { join, parse } from "node:path";

/** In the menu's order: the file and the title in English, and then in Portuguese. */
const MENU = [
    ["hello", "Hello, world", "ola", "Olá, mundo"],
    ["grade_average", "Average of grades", "media", "Média das notas"],
    ["fibonacci", "Fibonacci", "fibonacci", "Fibonacci"],
    ["gcd", "Greatest common divisor", "mdc", "Máximo divisor comum"],
    ["menu", "Piggy bank with a menu", "menu", "Cofrinho com menu"],
    ["primes", "Prime numbers", "primos", "Números primos"],
    ["binary_search", "Binary search", "busca_binaria", "Busca binária"],
    ["hanoi", "Towers of Hanoi", "hanoi", "Torres de Hanói"],
    ["bubble_sort", "Bubble sort", "bolha", "Ordenação por bolha"],
    ["shell_sort", "Shell sort", "shell_sort", "Shell sort"],
];

/**
 * @param {string} folder It has a folder for each language.
 * @param {number} column Of the menu.
 */
function examplesUnder(folder, column) {
    const languages = readdirSync("frontends").filter((language) => existsSync(join(folder, language)));
    return languages.flatMap((language) => {
        const read = (/** @type {string} */ file) => readFileSync(join(folder, language, file), "utf8");
        const files = readdirSync(join(folder, language));
        return MENU.flatMap((row) => {
            const [name, title] = row.slice(column);
            const file = files.find((each) => parse(each).name === name && !/\.(in|out)$/.test(each));
            const input = files.includes(`${name}.in`) ? read(`${name}.in`) : "";
            return file ? { id: row[0], language, title, name, text: read(file), input } : [];
        });
    });
}

export const readExamples = () => ({ en: examplesUnder("examples", 0), pt: examplesUnder("examples/pt", 2) });

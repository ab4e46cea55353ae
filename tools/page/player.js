// The buttons and the slider that walk through the parser's steps, the passes or a run.
import { button, make } from "./dom.js";

const PLAYING_PAUSE_MS = 600;

/**
 * @param {Page} page
 * @param {string} name Its place is remembered under this.
 * @param {number} count At least 1.
 * @param {(index: number) => string} show Shows a step, and returns it in words.
 * @param {(index: number) => boolean} [pausesAt] Playing goes no further than such a step.
 */
export function player(page, name, count, show, pausesAt) {
    const { say } = page;
    const slider = make("input", { type: "range", min: "1", max: `${count}`,
                                   "aria-label": say("STEP") });
    const counter = make("span", "counter");
    const play = button("", say("PLAY"), toggle);
    let timer = 0;

    const place = () => page.places[name] ?? 0;

    /** @param {number} goal */
    function go(goal) {
        const index = Math.max(0, Math.min(goal, count - 1));
        page.places[name] = index;
        slider.value = `${index + 1}`;
        counter.textContent = say("STEP_OF", index + 1, count);
        slider.setAttribute("aria-valuetext", `${counter.textContent}: ${show(index)}`);
        if (index === count - 1 || pausesAt?.(index)) pause();
    }

    function pause() {
        clearInterval(timer);
        timer = 0;
        play.setAttribute("aria-pressed", "false");
    }

    function toggle() {
        if (timer) {
            pause();
            return;
        }
        timer = setInterval(() => go(place() + 1), PLAYING_PAUSE_MS);
        play.setAttribute("aria-pressed", "true");
        go((place() + 1) % count);
    }

    /** @param {number} steps */
    function move(steps) {
        pause();
        go(place() + steps);
    }

    play.className = "play";
    pause();
    slider.addEventListener("input", () => move(slider.valueAsNumber - 1 - place()));
    const element = make("div", "player",
        button("«", say("FIRST"), () => move(-count)), button("‹", say("BACK"), () => move(-1)),
        button("›", say("FORWARD"), () => move(1)), button("»", say("LAST"), () => move(count)),
        play, slider, counter);
    return { element, place, go, controls: { move, open: () => go(place()), close: pause } };
}

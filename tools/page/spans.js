// Places in the source, and which things belong to one.

const LINE_WIDTH = 2 ** 25;

/** @param {Span} span */
export function startOf(span) {
    return span[0] * LINE_WIDTH + span[1];
}

/** @param {Span} span */
function endOf(span) {
    return span[2] * LINE_WIDTH + span[3];
}

/**
 * @param {number} line
 * @returns {Span}
 */
export function wholeLine(line) {
    return [line, 1, line, LINE_WIDTH - 1];
}

/** @param {Span} span */
export function isWholeLine(span) {
    return span[3] === LINE_WIDTH - 1;
}

/**
 * @param {Extent} extent
 * @returns {Span}
 */
export function spanOf(extent) {
    return [extent.line, extent.column, extent.end_line, extent.end_column];
}

/**
 * @param {Span} left
 * @param {Span} right
 */
export function overlaps(left, right) {
    return startOf(left) < endOf(right) && startOf(right) < endOf(left);
}

/**
 * @param {Span} outer
 * @param {Span} inner
 */
function encloses(outer, inner) {
    return startOf(outer) <= startOf(inner) && endOf(inner) <= endOf(outer);
}

/**
 * To a line belongs all that starts on it. To a token belong the smallest things round it, or
 * failing that, those of its line.
 * @param {Linked[]} items
 * @param {Choice} choice
 */
export function belonging(items, { span, isLine }) {
    const onLine = items.filter((item) => item.spans.some((each) => each[0] === span[0]));
    if (isLine) return onLine;
    const sizes = items.map((item) => item.spans.reduce((least, each) =>
        encloses(each, span) ? Math.min(least, endOf(each) - startOf(each)) : least, Infinity));
    const smallest = sizes.reduce((least, size) => Math.min(least, size), Infinity);
    return smallest === Infinity ? onLine : items.filter((_, index) => sizes[index] === smallest);
}

// Sheets as aligned text that fits a terminal.
#include "runtime/unicode.h"
#include "tools/compare/sheet.h"

enum { GAP = 2, HANG = 2, NARROWEST_PROSE = 14 };

// A sheet with its cells cut into lines. Row 0 has the headings.
typedef struct TextGrid {
    const Sheet *sheet;
    uint32_t rows, columns;
    SheetLines *cells;
    size_t *widths;
    bool is_tall;  // A middle column has a cell of several lines, so rows need space.
} TextGrid;

static size_t width_of(const char *line) {
    return rt_utf8_count(line, strlen(line));
}

// The bytes that go on the first line: up to the last space that fits, or else all that fit.
static size_t first_piece(const char *line, size_t width, bool between_words) {
    size_t end = 0, space = 0;
    for (size_t used = 0; line[end] && used < width; used++) {
        for (end++; rt_utf8_continues(line[end]);)
            end++;
        space = line[end] == ' ' ? end : space;
    }
    return line[end] && between_words && space ? space : end;
}

// What does not fit on a line goes on below it, `hang` spaces in.
static SheetLines wrap(Arena *arena, SheetCell cell, size_t width, size_t hang) {
    SheetLines wrapped = {0}, lines = sheet_lines(arena, cell.text);
    VEC_EACH (const char *, line, lines) {
        size_t indent = 0;
        do {
            size_t length = first_piece(line, width - indent, cell.kind == CELL_TEXT);
            VEC_PUSH(arena, wrapped,
                     string_format(arena, "%*s%.*s", (int)indent, "", (int)length, line));
            line += length;
            line += cell.kind == CELL_TEXT ? strspn(line, " ") : 0;
            indent = hang;
        } while (*line);
    }
    return wrapped;
}

static SheetCell cell_at(const Sheet *sheet, uint32_t row, uint32_t column) {
    if (row == 0)
        return (SheetCell){.text = sheet->columns.items[column].heading};
    return sheet->rows.items[row - 1].cells.items[column];
}

// The width below which the cell would be cut elsewhere than between words.
static size_t least_width(Arena *arena, SheetCell cell, size_t hang) {
    size_t least = 0;
    SheetLines lines = sheet_lines(arena, cell.text);
    VEC_EACH (const char *, line, lines)
        for (size_t indent = 0; *line; indent = hang) {
            size_t length = strcspn(line, cell.kind == CELL_TEXT ? " " : "");
            size_t width = indent + rt_utf8_count(line, length);
            least = width > least ? width : least;
            line += length + (line[length] != '\0');
        }
    return least;
}

// Cuts a column's cells so that prose takes about `prose` characters, and nothing more than `most`.
static void cut_column(TextGrid *layout, uint32_t column, size_t prose, size_t most) {
    Arena *arena = layout->sheet->arena;
    // A wrapped label hangs, which shows where the next row starts with no blank line.
    bool is_label = column == 0 && !layout->sheet->has_no_labels;
    size_t room = prose, hang = is_label ? HANG : 0;
    for (uint32_t row = 0; row < layout->rows; row++) {
        size_t least = least_width(arena, cell_at(layout->sheet, row, column), hang);
        room = least > room ? least : room;
    }
    layout->widths[column] = 0;
    for (uint32_t row = 0; row < layout->rows; row++) {
        SheetLines lines =
            wrap(arena, cell_at(layout->sheet, row, column), room < most ? room : most, hang);
        layout->cells[row * layout->columns + column] = lines;
        layout->is_tall |= row > 0 && !is_label && lines.count > 1 && column + 1 < layout->columns;
        VEC_EACH (const char *, line, lines)
            if (width_of(line) > layout->widths[column])
                layout->widths[column] = width_of(line);
    }
}

// Returns whether all the columns then fit side by side.
static bool cut(TextGrid *layout, size_t prose, size_t width) {
    size_t total = 0, labels = 0;
    layout->is_tall = false;
    for (uint32_t column = 0; column < layout->columns; column++) {
        bool is_label = column == 0 && !layout->sheet->has_no_labels;
        cut_column(layout, column, prose, is_label ? width / 2 : width - labels);
        labels += is_label ? layout->widths[0] + GAP : 0;
        total += layout->widths[column] + GAP;
    }
    return total <= width + GAP;
}

// Prose is wrapped as little as lets the sheet fit.
static TextGrid lay_out(const Sheet *sheet, size_t width) {
    TextGrid layout = {sheet, sheet->rows.count + 1, .columns = sheet->columns.count};
    layout.cells = NEW_ARRAY(sheet->arena, SheetLines, (size_t)layout.rows * layout.columns);
    layout.widths = NEW_ARRAY(sheet->arena, size_t, layout.columns);
    for (size_t prose = width; prose >= NARROWEST_PROSE; prose -= 1 + prose / 16)
        if (cut(&layout, prose, width))
            return layout;
    cut(&layout, width / 3, width);
    return layout;
}

// The columns that stand side by side.
typedef VEC(uint32_t) Band;

static void end_line(Text *out) {
    while (out->length > 0 && out->bytes[out->length - 1] == ' ')
        out->length--;
    text_char(out, '\n');
}

static void write_row(const TextGrid *layout, Band band, uint32_t row, Text *out) {
    const Sheet *sheet = layout->sheet;
    for (uint32_t line = 0, height = 1; line < height; line++) {
        VEC_EACH (uint32_t, column, band) {
            SheetLines lines = layout->cells[row * layout->columns + column];
            height = lines.count > height ? lines.count : height;
            const char *text = line < lines.count ? lines.items[line] : "";
            size_t spare = layout->widths[column] - width_of(text);
            bool is_number =
                layout->rows > 1 && cell_at(sheet, row ? row : 1, column).kind == CELL_NUMBER;
            text_repeat(out, ' ', is_number ? spare : 0);
            text_add(out, text);
            text_repeat(out, ' ', is_number ? GAP : spare + GAP);
        }
        end_line(out);
    }
}

static void write_band(const TextGrid *layout, Band band, Text *out) {
    write_row(layout, band, 0, out);
    VEC_EACH (uint32_t, column, band) {
        text_repeat(out, '-', layout->widths[column]);
        text_repeat(out, ' ', GAP);
    }
    end_line(out);
    for (uint32_t row = 1; row < layout->rows; row++) {
        text_add(out, layout->is_tall && row > 1 ? "\n" : "");
        write_row(layout, band, row, out);
    }
}

static void write_sheet(const Sheet *sheet, size_t width, Text *out) {
    TextGrid layout = lay_out(sheet, width);
    uint32_t labels = !sheet->has_no_labels && layout.columns > 1;
    for (uint32_t next = labels; next < layout.columns;) {
        Band band = {0};
        size_t used = labels ? layout.widths[0] + GAP : 0;
        if (labels)
            VEC_PUSH(sheet->arena, band, 0);
        do {
            VEC_PUSH(sheet->arena, band, next);
            used += layout.widths[next++] + GAP;
        } while (next < layout.columns && used + layout.widths[next] <= width);
        write_band(&layout, band, out);
        text_add(out, next < layout.columns ? "\n" : "");
    }
}

static void write_paragraph(const char *text, size_t width, Text *out) {
    SheetLines lines =
        text ? wrap(out->arena, (SheetCell){.text = text}, width, 0) : (SheetLines){0};
    VEC_EACH (const char *, line, lines)
        text_format(out, "%s\n", line);
}

void sheaf_write_text(const Sheaf *sheaf, size_t width, Text *out) {
    enum { NARROWEST = 30 };
    width = width < NARROWEST ? NARROWEST : width;
    write_paragraph(sheaf->lead, width, out);
    VEC_EACH (const Sheet *, sheet, sheaf->sheets) {
        text_add(out, sheaf->lead || sheet_index > 0 ? "\n" : "");
        write_paragraph(sheet->title, width, out);
        write_paragraph(sheet->note, width, out);
        text_char(out, '\n');
        write_sheet(sheet, width, out);
    }
}

// The desk check for a terminal, and for a spreadsheet.
#include "runtime/unicode.h"
#include "tools/trace/desk_check.h"

#include <ctype.h>
#include <limits.h>

enum { GAP = 2, INDENT = 2, DEEPEST_INDENT = 6, NARROWEST = 3, LONGEST_OUTPUT = 100 };

ASSERT_ENUM_START(DESK_STEP, DESK_LINE, DESK_STATEMENT, DESK_OUTCOME, DESK_VARIABLES, DESK_OUTPUT,
                  DESK_COLUMNS);

// A longer cell goes on in the next line. The last column needs no limit.
static const size_t widest[DESK_COLUMNS] = {10, 10, 44, 20, 28, SIZE_MAX};

static size_t indent_of(const DeskRow *row, DeskColumn column, size_t width) {
    size_t depth = row->depth < DEEPEST_INDENT ? row->depth : DEEPEST_INDENT;
    while (INDENT * depth > width / 2)
        depth--;
    return column == DESK_STATEMENT ? INDENT * depth : 0;
}

static bool is_in_name(char byte) {
    return isalnum((unsigned char)byte) || byte == '_' || (unsigned char)byte > SCHAR_MAX;
}

static size_t longest_name(const char *text) {
    size_t longest = 0;
    for (size_t length = 0; *text; text++) {
        length = is_in_name(*text) ? length + !rt_utf8_continues(*text) : 0;
        longest = length > longest ? length : longest;
    }
    return longest;
}

// How many bytes of the text go on a line. It breaks after a comma if it can, or else at a space,
// or else outside a name.
static size_t fitting_bytes(const char *text, size_t width) {
    size_t size = 0, edge = 0, space = 0, comma = 0;
    for (size_t used = 0; text[size] && used < width; used++) {
        for (size++; rt_utf8_continues(text[size]);)
            size++;
        edge = is_in_name(text[size - 1]) && is_in_name(text[size]) ? edge : size;
        space = text[size] == ' ' ? size : space;
        comma = text[size] == ' ' && text[size - 1] == ',' ? size : comma;
    }
    return !text[size] ? size : comma ? comma : space ? space : edge ? edge : size;
}

// Writes one line of the row, and takes it off the cells. Returns whether any text is left.
static bool write_line(DeskRow *row, const size_t *widths, Text *out) {
    bool has_more = false;
    for (DeskColumn column = 0; column < DESK_COLUMNS; column++) {
        if (widths[column] == 0)
            continue;
        const char *cell = row->cells[column];
        size_t start = out->length, indent = indent_of(row, column, widths[column]);
        size_t size = fitting_bytes(cell, widths[column] - indent);
        text_repeat(out, ' ',
                    column <= DESK_LINE ? widths[column] - rt_utf8_count(cell, size) : indent);
        text_bytes(out, cell, size);
        if (column != DESK_OUTPUT)
            text_pad(out, start, widths[column] + GAP);
        row->cells[column] = cell + size + (cell[size] == ' ');
        has_more |= *row->cells[column] != '\0';
    }
    while (out->bytes[out->length - 1] == ' ')
        out->length--;
    text_char(out, '\n');
    return has_more;
}

static const char *trimmed(Arena *arena, const char *output) {
    size_t size = 0;
    for (size_t used = 0; output[size] && used < LONGEST_OUTPUT; used++)
        for (size++; rt_utf8_continues(output[size]);)
            size++;
    return output[size] ? string_format(arena, "%.*s…", (int)size, output) : output;
}

static size_t total_width(const size_t *widths) {
    size_t total = 0;
    for (DeskColumn column = 0; column < DESK_COLUMNS; column++)
        total += widths[column] ? widths[column] + GAP : 0;
    return total - GAP;
}

// Takes from whichever column of text is widest, until the table fits or each is at its least.
static void narrow(size_t *widths, const size_t *least, size_t room) {
    while (total_width(widths) > room) {
        size_t *most = NULL;
        for (DeskColumn column = DESK_STATEMENT; column < DESK_COLUMNS; column++)
            if (widths[column] > least[column] && (!most || widths[column] >= *most))
                most = &widths[column];
        if (!most)
            return;
        --*most;
    }
}

// Gives up empty columns first (their width becomes 0), then whole names, then whole headings.
static void fit(DeskCheck table, size_t *widths, size_t room) {
    if (total_width(widths) <= room)
        return;
    size_t names[DESK_COLUMNS] = {0}, headings[DESK_COLUMNS] = {0}, bare[DESK_COLUMNS] = {0};
    for (DeskColumn column = DESK_STATEMENT; column < DESK_COLUMNS; column++) {
        bool is_empty = column != DESK_OUTPUT;
        VEC_EACH (DeskRow, row, table) {
            size_t name = indent_of(&row, column, widths[column]) + longest_name(row.cells[column]);
            if (name > names[column] && (row_index == 0 || column != DESK_OUTPUT))
                names[column] = name;
            is_empty &= row_index == 0 || !*row.cells[column];
        }
        headings[column] = longest_name(table.items[0].cells[column]);
        bare[column] = NARROWEST;
        widths[column] = is_empty ? 0 : widths[column];
    }
    narrow(widths, names, room);
    narrow(widths, headings, room);
    narrow(widths, bare, room);
}

void desk_check_write_text(DeskCheck table, size_t room, Text *out) {
    size_t widths[DESK_COLUMNS] = {0};
    VEC_EACH (DeskRow, row, table) {
        row.cells[DESK_OUTPUT] = trimmed(out->arena, row.cells[DESK_OUTPUT]);
        for (DeskColumn column = 0; column < DESK_COLUMNS; column++) {
            const char *cell = row.cells[column];
            size_t width =
                indent_of(&row, column, widest[column]) + rt_utf8_count(cell, strlen(cell));
            width = width < widest[column] ? width : widest[column];
            widths[column] = width > widths[column] ? width : widths[column];
        }
    }
    if (room > 0)
        fit(table, widths, room);
    VEC_EACH (DeskRow, row, table) {
        row.cells[DESK_OUTPUT] = trimmed(out->arena, row.cells[DESK_OUTPUT]);
        while (write_line(&row, widths, out))
            continue;
        for (DeskColumn column = 0; row_index == 0 && column < DESK_COLUMNS; column++) {
            if (widths[column] == 0)
                continue;
            bool is_last = column == DESK_OUTPUT;
            const char *heading = table.items[0].cells[column];
            size_t length = rt_utf8_count(heading, strlen(heading));
            text_repeat(out, '-', is_last && length < widths[column] ? length : widths[column]);
            text_repeat(out, is_last ? '\n' : ' ', is_last ? 1 : GAP);
        }
    }
}

static bool starts_formula(const char *text) {
    text += strspn(text, " \"");
    return *text && strchr("=+-@", *text);
}

// An apostrophe keeps a cell from being a formula. A spreadsheet that is set up for decimal commas
// starts a cell after each semicolon, quoted or not.
static void write_field(const char *cell, Text *out) {
    bool is_quoted = strpbrk(cell, ",;\"") != NULL;
    text_add(out, is_quoted ? "\"" : "");
    for (const char *at = cell; *at; at++) {
        bool is_start = at == cell ? *at != '"' : at[-1] == ';';
        if (is_start && starts_formula(at))
            text_char(out, '\'');
        text_repeat(out, *at, *at == '"' ? 2 : 1);
    }
    text_add(out, is_quoted ? "\"" : "");
}

static void write_rows(DeskCheck table, const char *separator, Text *out) {
    VEC_EACH (DeskRow, row, table) {
        for (DeskColumn column = 0; column < DESK_COLUMNS; column++) {
            write_field(row.cells[column], out);
            text_add(out, column == DESK_OUTPUT ? "\r\n" : separator);
        }
    }
}

void desk_check_write_csv(DeskCheck table, Text *out) {
    write_rows(table, ",", out);
}

// Excel knows UTF-8 only by its BOM, and where the comma is the decimal mark it splits at
// semicolons.
void desk_check_write_excel(DeskCheck table, RtLocale locale, Text *out) {
    text_add(out, "\xEF\xBB\xBF");
    write_rows(table, locale == RT_LOCALE_PT ? ";" : ",", out);
}

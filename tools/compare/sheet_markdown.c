// Sheets as Markdown, with the tables of GitHub's dialect.
#include "tools/compare/sheet.h"

#define NO_BREAK_SPACE "\xC2\xA0"

static void write_prose(Text *out, const char *line) {
    for (; *line; line++) {
        if (strchr("\\`*_[]<>|&~#$", *line))
            text_char(out, '\\');
        text_char(out, *line);
    }
}

// A code span ends at as many backticks as began it, and a browser would drop its indentation.
static void write_code(Text *out, const char *line) {
    size_t longest = 0, indent = strspn(line, " ");
    for (const char *at = line; *at; at++)
        if (strspn(at, "`") > longest)
            longest = strspn(at, "`");
    const char *margin = longest ? " " : "";
    text_repeat(out, '`', longest + 1);
    text_add(out, margin);
    for (size_t i = 0; line[i]; i++) {
        if (i < indent)
            text_add(out, NO_BREAK_SPACE);
        else if (line[i] == '|')
            text_add(out, "\\|");
        else
            text_char(out, line[i]);
    }
    text_add(out, margin);
    text_repeat(out, '`', longest + 1);
}

static void write_cell(Text *out, const char *before, SheetCell cell, const char *after) {
    SheetLines lines = sheet_lines(out->arena, cell.text);
    text_add(out, before);
    VEC_EACH (const char *, line, lines) {
        text_add(out, line_index > 0 ? "<br>" : "");
        (cell.kind == CELL_CODE && cell.text && *line ? write_code : write_prose)(out, line);
    }
    text_add(out, after);
}

static void write_paragraph(Text *out, const char *before, const char *text) {
    if (text)
        write_cell(out, before, (SheetCell){.text = text}, "\n");
}

static void write_sheet(const Sheet *sheet, Text *out) {
    write_paragraph(out, "\n## ", sheet->title);
    write_paragraph(out, "\n", sheet->note);
    text_add(out, "\n|");
    VEC_EACH (Column, column, sheet->columns)
        write_cell(out, " ", (SheetCell){.text = column.heading}, " |");
    text_add(out, "\n|");
    for (uint32_t i = 0; i < sheet->columns.count; i++) {
        bool is_number =
            sheet->rows.count && sheet->rows.items[0].cells.items[i].kind == CELL_NUMBER;
        text_add(out, is_number ? "--:|" : "---|");
    }
    VEC_EACH (Row, row, sheet->rows) {
        text_add(out, "\n|");
        VEC_EACH (SheetCell, cell, row.cells)
            write_cell(out, " ", cell, " |");
    }
    text_char(out, '\n');
}

void sheaf_write_markdown(const Sheaf *sheaf, Text *out) {
    write_paragraph(out, "# ", sheaf->title);
    write_paragraph(out, "\n", sheaf->lead);
    VEC_EACH (const Sheet *, sheet, sheaf->sheets)
        write_sheet(sheet, out);
}

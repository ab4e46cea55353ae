// Titled tables, apart from the format that they are shown in. Whatever a title or a cell holds
// is only ever text there. specs/compare.md gives the JSON.
//
//     Sheaf sheaf = {.arena = arena, .locale = locale, .title = "Fruit"};
//     Sheet *sheet = sheaf_add(&sheaf, "prices", "Prices");
//     sheet_column(sheet, "name", "Name");
//     sheet_column(sheet, "price", "Price");
//     sheet_row(sheet, "fig");
//     sheet_cell(sheet, CELL_TEXT, "Fig");
//     sheet_cell(sheet, CELL_NUMBER, "3");
#ifndef TOOLS_COMPARE_SHEET_H
#define TOOLS_COMPARE_SHEET_H

#include "tools/views/json.h"

typedef enum CellKind {
    CELL_TEXT,    // It may be wrapped between words.
    CELL_CODE,    // Its spaces and lines are kept.
    CELL_NUMBER,  // It stands to the right.
} CellKind;

typedef struct SheetCell {
    CellKind kind;
    const char *text;  // It may have several lines. Null is shown as a dash.
    // A page numbers the lines of a listing, and lights up this one of them unless it is 0.
    bool is_listing;
    uint32_t marked_line;
} SheetCell;

// Keys are for programs, and are the same in every locale.
typedef struct Column {
    const char *key, *heading;
} Column;

typedef struct Row {
    const char *key;
    VEC(SheetCell) cells;  // One for each column.
} Row;

typedef struct Sheet {
    Arena *arena;
    const char *key, *title;
    const char *note;  // A paragraph under the title. May be null.
    // The first column names the rows, unless this is set.
    bool has_no_labels;
    VEC(Column) columns;
    VEC(Row) rows;
} Sheet;

typedef enum Tone { TONE_PLAIN, TONE_GOOD, TONE_BAD } Tone;

// The sheets of one document.
typedef struct Sheaf {
    Arena *arena;
    RtLocale locale;
    const char *title;  // Of a page, or of Markdown.
    const char *lead;   // A paragraph before the sheets. May be null.
    Tone tone;          // Of the lead.
    VEC(Sheet *) sheets;
} Sheaf;

// Strings are not copied.
Sheet *sheaf_add(Sheaf *sheaf, const char *key, const char *title);
void sheet_column(Sheet *sheet, const char *key, const char *heading);
void sheet_row(Sheet *sheet, const char *key);
// Adds to the last row. The result is valid until the next cell is added.
SheetCell *sheet_cell(Sheet *sheet, CellKind kind, const char *text);

// Columns that do not fit in `width` characters go below, beside the rows' names again.
void sheaf_write_text(const Sheaf *sheaf, size_t width, Text *out);
void sheaf_write_markdown(const Sheaf *sheaf, Text *out);
void sheaf_write_html(const Sheaf *sheaf, Text *out);
void sheaf_add_to_json(const Sheaf *sheaf, cJSON *document);  // Under "tables".

// For the writers: a text's lines, with tabs as spaces and symbols for other control characters.
typedef VEC(const char *) SheetLines;
SheetLines sheet_lines(Arena *arena, const char *text);

#endif

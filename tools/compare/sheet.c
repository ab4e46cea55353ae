// Building sheets, and their JSON.
#include "tools/compare/sheet.h"

#include "runtime/excerpt.h"

Sheet *sheaf_add(Sheaf *sheaf, const char *key, const char *title) {
    Sheet *sheet = NEW(sheaf->arena, Sheet);
    *sheet = (Sheet){.arena = sheaf->arena, .key = key, .title = title};
    VEC_PUSH(sheaf->arena, sheaf->sheets, sheet);
    return sheet;
}

void sheet_column(Sheet *sheet, const char *key, const char *heading) {
    VEC_PUSH(sheet->arena, sheet->columns, (Column){key, heading});
}

void sheet_row(Sheet *sheet, const char *key) {
    VEC_PUSH(sheet->arena, sheet->rows, (Row){.key = key});
}

SheetCell *sheet_cell(Sheet *sheet, CellKind kind, const char *text) {
    Row *row = &VEC_LAST(sheet->rows);
    VEC_PUSH(sheet->arena, row->cells, (SheetCell){.kind = kind, .text = text});
    return &VEC_LAST(row->cells);
}

SheetLines sheet_lines(Arena *arena, const char *text) {
    enum { TAB_WIDTH = 4 };
    SheetLines lines = {0};
    Text line = {.arena = arena};
    text = text ? text : "—";
    do {
        size_t length = strcspn(text, "\t\n");
        rt_sink_visibly(text_sink(&line), text, length);
        text += length;
        if (*text == '\t')
            text_repeat(&line, ' ', TAB_WIDTH);
        if (*text != '\t' || !text[1]) {
            VEC_PUSH(arena, lines, arena_copy(arena, text_string(&line), line.length));
            line.length = 0;
        }
    } while (*text && *++text);
    return lines;
}

static void fill_table(Arena *arena, cJSON *table, const Sheet *sheet) {
    json_string(arena, table, "key", sheet->key);
    json_string(arena, table, "title", sheet->title);
    json_string(arena, table, "note", sheet->note);
    cJSON *columns = json_array(arena, table, "columns");
    VEC_EACH (Column, column, sheet->columns) {
        cJSON *item = json_object(arena, columns, NULL);
        json_string(arena, item, "key", column.key);
        json_string(arena, item, "heading", column.heading);
    }
    cJSON *rows = json_array(arena, table, "rows");
    VEC_EACH (Row, row, sheet->rows) {
        cJSON *item = json_object(arena, rows, NULL);
        json_string(arena, item, "key", row.key);
        cJSON *cells = json_array(arena, item, "cells");
        VEC_EACH (SheetCell, cell, row.cells)
            json_string(arena, cells, NULL, cell.text);
    }
}

void sheaf_add_to_json(const Sheaf *sheaf, cJSON *document) {
    cJSON *tables = json_array(sheaf->arena, document, "tables");
    VEC_EACH (const Sheet *, sheet, sheaf->sheets)
        fill_table(sheaf->arena, json_object(sheaf->arena, tables, NULL), sheet);
}

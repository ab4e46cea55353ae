// Sheets as one page that needs no script and no network.
#include "tools/compare/sheet.h"

static const char style[] =
    ":root{color-scheme:light dark;--page:#f6f7f9;--card:#fff;--ink:#1c2330;--faint:#5d6878;\n"
    "--rule:#dde1e8;--head:#eef1f5;--plain:#2f62c9;--good:#1a7f45;--bad:#c23434;--lit:#fff0bf}\n"
    "@media(prefers-color-scheme:dark){:root{--page:#12151b;--card:#1a1f27;--ink:#e3e7ee;\n"
    "--faint:#9aa5b5;--rule:#303744;--head:#222934;--plain:#7fa8ff;--good:#58c98a;--bad:#ff8585;\n"
    "--lit:#4d4013}}\n"
    "body{margin:0;padding:1.5rem clamp(.75rem,3vw,2.5rem) 3rem;background:var(--page);\n"
    "color:var(--ink);font:15px/1.5 system-ui,sans-serif}\n"
    "h1{margin:0 0 1rem;font-size:1.6rem;overflow-wrap:anywhere}\n"
    "h2{margin:2rem 0 .5rem;font-size:1.15rem}\n"
    "p{margin:.5rem 0;color:var(--faint)}\n"
    ".lead{padding:.7rem 1rem;border-left:4px solid var(--plain);border-radius:4px;\n"
    "background:var(--card);color:inherit}\n"
    ".good{border-color:var(--good)}.bad{border-color:var(--bad)}\n"
    ".sheet{width:fit-content;max-width:100%;overflow-x:auto;border:1px solid var(--rule);\n"
    "border-radius:8px;background:var(--card)}\n"
    ".even,.even table{width:100%;table-layout:fixed}.even thead th{width:22rem}\n"
    "table{border-collapse:collapse}\n"
    "th,td{padding:.45rem .9rem;text-align:left;vertical-align:top}\n"
    "th{font-weight:600}thead th{background:var(--head)}\n"
    "tbody tr{border-top:1px solid var(--rule)}tr>*+*{border-left:1px solid var(--rule)}\n"
    "tbody th{color:var(--faint);font-weight:500}\n"
    ".number{text-align:right;font-variant-numeric:tabular-nums}\n"
    "pre{margin:0;font:13px/1.7 ui-monospace,Menlo,Consolas,monospace}\n"
    ".listing{counter-reset:line;white-space:pre-wrap;overflow-wrap:anywhere;line-height:1.5}\n"
    ".listing>*{display:block;padding-left:6ch;text-indent:-6ch}\n"
    ".listing>::before{counter-increment:line;content:counter(line);display:inline-block;\n"
    "width:4ch;margin-right:2ch;text-align:right;text-indent:0;color:var(--faint)}\n"
    "mark{background:var(--lit);color:inherit}\n"
    "@media print{body{background:none}.sheet{overflow:visible}}\n";

static void write_escaped(Text *out, const char *line) {
    for (; *line; line++)
        switch (*line) {
        case '<': text_add(out, "&lt;"); break;
        case '>': text_add(out, "&gt;"); break;
        case '&': text_add(out, "&amp;"); break;
        default: text_char(out, *line); break;
        }
}

static void write_element(Text *out, const char *tag, const char *attributes, const char *text) {
    SheetLines lines = sheet_lines(out->arena, text);
    text_format(out, "<%s%s>", tag, attributes);
    VEC_EACH (const char *, line, lines) {
        text_add(out, line_index > 0 ? "<br>" : "");
        write_escaped(out, line);
    }
    text_format(out, "</%s>", tag);
}

static void write_listing(Text *out, SheetCell cell) {
    SheetLines lines = sheet_lines(out->arena, cell.text);
    text_add(out, "<pre class=\"listing\">");
    VEC_EACH (const char *, line, lines) {
        const char *tag = line_index + 1 == cell.marked_line ? "mark" : "span";
        text_format(out, "<%s>", tag);
        write_escaped(out, line);
        text_format(out, "\n</%s>", tag);
    }
    text_add(out, "</pre>");
}

static void write_cell(Text *out, SheetCell cell, bool is_label) {
    const char *tag = is_label ? "th" : "td";
    const char *attributes = is_label                   ? " scope=\"row\""
                             : cell.kind == CELL_NUMBER ? " class=\"number\""
                                                        : "";
    if (cell.kind != CELL_CODE || !cell.text) {
        write_element(out, tag, attributes, cell.text);
        return;
    }
    text_format(out, "<%s%s>", tag, attributes);
    if (cell.is_listing)
        write_listing(out, cell);
    else
        write_element(out, "pre", "", cell.text);
    text_format(out, "</%s>", tag);
}

static void write_sheet(const Sheet *sheet, Text *out) {
    write_element(out, "h2", "", sheet->title);
    if (sheet->note)
        write_element(out, "p", "", sheet->note);
    text_format(out, "\n<div class=\"sheet%s\" tabindex=\"0\"><table>\n<thead><tr>",
                sheet->has_no_labels ? " even" : "");
    VEC_EACH (Column, column, sheet->columns)
        write_element(out, "th", " scope=\"col\"", column.heading);
    text_add(out, "</tr></thead>\n<tbody>\n");
    VEC_EACH (Row, row, sheet->rows) {
        text_add(out, "<tr>");
        VEC_EACH (SheetCell, cell, row.cells)
            write_cell(out, cell, cell_index == 0 && !sheet->has_no_labels);
        text_add(out, "</tr>\n");
    }
    text_add(out, "</tbody></table></div>\n");
}

void sheaf_write_html(const Sheaf *sheaf, Text *out) {
    static const char *const leads[] = {[TONE_PLAIN] = " class=\"lead\"",
                                        [TONE_GOOD] = " class=\"lead good\"",
                                        [TONE_BAD] = " class=\"lead bad\""};
    text_format(out,
                "<!DOCTYPE html>\n<html lang=\"%s\">\n<head>\n<meta charset=\"utf-8\">\n"
                "<meta name=\"viewport\" content=\"width=device-width,initial-scale=1\">\n",
                sheaf->locale == RT_LOCALE_PT ? "pt-BR" : "en");
    write_element(out, "title", "", sheaf->title);
    text_format(out, "\n<style>\n%s</style>\n</head>\n<body>\n<main>\n", style);
    write_element(out, "h1", "", sheaf->title);
    if (sheaf->lead)
        write_element(out, "p", leads[sheaf->tone], sheaf->lead);
    VEC_EACH (const Sheet *, sheet, sheaf->sheets)
        write_sheet(sheet, out);
    text_add(out, "</main>\n</body>\n</html>\n");
}

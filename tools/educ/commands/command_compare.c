// educ compare [FILE...]: the languages, or programs in them, side by side.
#include "tools/compare/compare.h"

#include "tools/educ/commands.h"
#include "tools/educ/output_file.h"

#include <stdlib.h>
#include <sys/ioctl.h>
#include <unistd.h>

// $COLUMNS, or else the terminal's width, or else what suits a file.
static size_t text_width(const Call *call) {
    enum { USUAL = 100, WIDEST = 1000 };
    const char *variable = getenv("COLUMNS");
    long columns = variable ? strtol(variable, NULL, 10) : 0;
    struct winsize window = {0};
    if (columns <= 0 && !call->output && ioctl(STDOUT_FILENO, TIOCGWINSZ, &window) == 0)
        columns = window.ws_col;
    return columns <= 0 ? USUAL : columns > WIDEST ? WIDEST : (size_t)columns;
}

cJSON *compare_document(const Call *call, const char *subject) {
    cJSON *document = json_object(call->arena, NULL, NULL);
    json_number(call->arena, document, "version", COMPARE_FORMAT_VERSION);
    json_string(call->arena, document, "compares", subject);
    return document;
}

Status compare_write_json(const Call *call, cJSON *document) {
    Text out = {.arena = call->arena};
    json_write(document, true, &out);
    return output_write(call, bytes_of_text(&out), MODE_DOCUMENT);
}

Status compare_write_sheets(const Call *call, const Sheaf *sheaf) {
    Text out = {.arena = call->arena};
    switch (call->format) {
    case FORMAT_MARKDOWN: sheaf_write_markdown(sheaf, &out); break;
    case FORMAT_HTML: sheaf_write_html(sheaf, &out); break;
    default: sheaf_write_text(sheaf, text_width(call), &out); break;
    }
    return output_write(call, bytes_of_text(&out), MODE_DOCUMENT);
}

Status command_compare(const Call *call) {
    unsigned formats =
        1U << FORMAT_TEXT | 1U << FORMAT_JSON | 1U << FORMAT_MARKDOWN | 1U << FORMAT_HTML;
    if (format_check(call, formats, "compare") || output_check(call))
        return STATUS_TROUBLE;
    return call->files.count > 0 ? compare_programs(call) : compare_languages(call);
}

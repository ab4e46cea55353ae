// educ languages: lists the languages that are loaded.
#include "tools/educ/commands.h"
#include "tools/educ/output_file.h"

static void write_row(Text *out, const char *id, const char *title, const char *extensions) {
    enum { TITLE_COLUMN = 12, EXTENSIONS_COLUMN = 28 };
    size_t start = out->length;
    text_format(out, "%s ", id);
    text_pad(out, start, TITLE_COLUMN);
    text_format(out, "%s ", title);
    text_pad(out, start, EXTENSIONS_COLUMN);
    text_format(out, "%s\n", extensions);
}

Status command_languages(const Call *call) {
    Text out = {.arena = call->arena};
    write_row(&out, "--lang", call_phrase(call, SAY(MSG_COLUMN_LANGUAGE)),
              call_phrase(call, SAY(MSG_COLUMN_EXTENSIONS)));
    for (const Language *const *each = call->languages; *each; each++) {
        const Language *language = *each;
        Text extensions = {.arena = call->arena};
        for (size_t i = 0; i < COUNT_OF(language->extensions) && language->extensions[i]; i++)
            text_format(&extensions, "%s%s", i > 0 ? " " : "", language->extensions[i]);
        write_row(&out, language->id, language->title, text_string(&extensions));
    }
    return output_print(call, bytes_of_text(&out));
}

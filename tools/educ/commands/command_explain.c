// educ explain [CODE]: the cause of a diagnostic, a wrong program and its repair; or all the codes.
#include "core/base/spelling.h"
#include "tools/educ/commands.h"
#include "tools/educ/output_file.h"
#include "tools/explain/explanations.h"

#include <strings.h>

static Status list_codes(const Call *call, Explanations all) {
    enum { SUMMARY_COLUMN = 28 };
    Text out = {.arena = call->arena};
    VEC_EACH (Explanation, entry, all) {
        size_t start = out.length;
        text_format(&out, "%s ", entry.code);
        text_pad(&out, start, SUMMARY_COLUMN);
        text_format(&out, "%s\n", entry.summary);
    }
    return output_print(call, bytes_of_text(&out));
}

static void write_program(Text *out, const char *heading, const char *program) {
    text_format(out, "\n%s\n\n", heading);
    for (size_t length; *program; program += length + (program[length] == '\n')) {
        length = strcspn(program, "\n");
        const char *lead = strncmp(program, "$ ", 2) == 0 ? "\n    " : length > 0 ? "    " : "";
        text_format(out, "%s%.*s\n", lead, (int)length, program);
    }
}

static const char *title_of(const Call *call, const char *id) {
    for (const Language *const *language = call->languages; *language; language++)
        if (string_equal((*language)->id, id))
            return (*language)->title;
    return id;
}

static Status explain(const Call *call, Explanation entry) {
    Text out = {.arena = call->arena};
    text_format(&out, "[%s] %s\n\n%s\n", entry.code, entry.summary, entry.cause);
    if (entry.examples.count > 0) {
        Example chosen = entry.examples.items[0];
        VEC_EACH (Example, example, entry.examples)
            if (call->compile.language &&
                string_equal(example.language, call->compile.language->id))
                chosen = example;
        write_program(&out,
                      call_phrase(call, SAY(MSG_WRONG_PROGRAM, title_of(call, chosen.language))),
                      chosen.wrong);
        write_program(&out, call_phrase(call, SAY(MSG_RIGHT_PROGRAM)), chosen.right);
    }
    return output_print(call, bytes_of_text(&out));
}

// A misspelling or, failing that, the codes of which the word is a part.
static Status refuse_unknown_code(const Call *call, Explanations all, const char *word) {
    enum { SHORTEST_PART = 3 };
    Guess guess = {.word = word};
    Words near = {0};
    VEC_EACH (Explanation, entry, all) {
        guess_offer(&guess, entry.code);
        if (strlen(word) >= SHORTEST_PART && (strstr(entry.code, word) || strstr(word, entry.code)))
            VEC_PUSH(call->arena, near, string_format(call->arena, "`%s`", entry.code));
    }
    if (!guess.best && near.count == 0)
        return complain(call, SAY(MSG_UNKNOWN_CODE, word));
    return complain(call, SAY(MSG_MISSPELT_CODE, word,
                              guess.best ? string_format(call->arena, "`%s`", guess.best)
                                         : call_alternatives(call, near)));
}

Status command_explain(const Call *call) {
    Explanations all = explanations_read(call->arena, call_locale(call));
    if (call->files.count == 0)
        return list_codes(call, all);
    // It may have been copied from a message with its brackets.
    const char *word = call->files.items[0] + (call->files.items[0][0] == '[');
    word = arena_copy(call->arena, word, strcspn(word, "]"));
    VEC_EACH (Explanation, entry, all)
        if (strcasecmp(entry.code, word) == 0)
            return explain(call, entry);
    return refuse_unknown_code(call, all, word);
}

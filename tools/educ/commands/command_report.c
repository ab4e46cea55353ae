// educ report FILE -o PAGE.html: every stage and a stepper, on one self-contained page.
#include "core/os/stack.h"
#include "tools/educ/commands.h"
#include "tools/educ/input_file.h"
#include "tools/educ/output_file.h"
#include "tools/educ/setup.h"
#include "tools/report/data.h"
#include "tools/report/template.h"

#include <unistd.h>

// Beyond these, a browser takes seconds to show a stage.
enum { MAX_PAGE_LINES = 3000, MAX_PAGE_KIB = 128 };

typedef struct ReportPage {
    const Input *input;
    TraceOptions options;
    Text html;
} ReportPage;

// Only `</` can end a script element, and only `<!` can change how its end is looked for. In JSON
// both can occur only within strings, where an escape means the same.
static void write_in_script(Text *out, const char *json) {
    for (const char *at = json; *at; at++) {
        if (at[0] == '<' && (at[1] == '/' || at[1] == '!'))
            text_add(out, "\\u003c");
        else
            text_char(out, *at);
    }
}

static void write_page(void *context) {
    ReportPage *page = context;
    const char *mark = strstr(page_template, PAGE_DATA_MARK);
    text_bytes(&page->html, page_template, (size_t)(mark - page_template));
    write_in_script(&page->html,
                    report_data(page->input->compilation, page->input->bytes, page->options));
    text_add(&page->html, mark + strlen(PAGE_DATA_MARK));
}

static Status check_size(const Input *input) {
    Source *source = input->compilation->source;
    if (source->length <= MAX_PAGE_KIB << 10 && source_line_count(source) <= MAX_PAGE_LINES)
        return STATUS_OK;
    Arena *arena = input->call->arena;
    return complain_of_file(input->call, input->name,
                            SAY(MSG_TOO_LARGE_FOR_PAGE, input->name,
                                string_format(arena, "%d", MAX_PAGE_LINES),
                                string_format(arena, "%d", MAX_PAGE_KIB)));
}

static Status report(Input *input) {
    const Call *call = input->call;
    ReportPage page = {.input = input, .html.arena = &input->arena};
    Status status = input_decode(input);
    status = status ? status : check_size(input);
    status = status ? status : setup_from_call(call, &page.options.setup);
    status = status ? status : input_compile(input, STAGE_OPTIMISED);
    if (status == STATUS_TROUBLE)
        return status;
    call_on_deep_stack(write_page, &page);
    return output_write(call, bytes_of_text(&page.html), MODE_DOCUMENT) ? STATUS_TROUBLE : status;
}

Status command_report(const Call *call) {
    if (!call->output && isatty(STDOUT_FILENO))
        return complain(call, SAY(MSG_REPORT_NEEDS_OUTPUT));
    Status status = output_check(call);
    return status ? status : with_input(call, call->files.items[0], report);
}

#include "tools/report/page.h"

#include "core/os/stack.h"
#include "tools/report/data.h"
#include "tools/report/template.h"

bool page_can_hold(Source *source) {
    return source->length <= MAX_PAGE_KIB << 10 && source_line_count(source) <= MAX_PAGE_LINES;
}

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

typedef struct PageJob {
    Compilation *compilation;
    Bytes bytes;
    TraceOptions options;
    Text *html;
} PageJob;

static void write_data(void *context) {
    const PageJob *job = context;
    write_in_script(job->html, report_data(job->compilation, job->bytes, job->options));
}

void page_write(Compilation *compilation, Bytes bytes, TraceOptions options, Text *html) {
    const char *mark = strstr(page_template, PAGE_DATA_MARK);
    text_bytes(html, page_template, (size_t)(mark - page_template));
    call_on_deep_stack(write_data, &(PageJob){compilation, bytes, options, html});
    text_add(html, mark + strlen(PAGE_DATA_MARK));
}

// A run that talks to the page. A Worker hears nothing while it computes, so the run goes by turns:
// each ends after a few milliseconds' worth of jumps, when there is much output to show, or at a
// read that must wait. Between turns, the browser can also swap in code that it has optimised.
//
// An instance makes one run, and is then thrown away with all its memory.
#include "backends/interp/pausing.h"
#include "runtime/input_buffer.h"
#include "tools/playground/answers.h"

#include <stdlib.h>

enum { JUMPS_A_TURN = 200000 };

typedef struct LiveRun {
    Arena arena;
    Module *module;
    RtHost host;
    RtOptions options;
    Machine *machine;
    Text input;  // Whole lines, so that a read which finds a word never has to wait.
    size_t input_taken;
    bool input_ended;
    Text output, report;
    Escape exit;
    Pause pause;
    int status;
} LiveRun;

static LiveRun live;

static bool has_word(const char *bytes, size_t from, size_t size) {
    while (from < size && rt_is_space(bytes[from]))
        from++;
    return from < size;
}

static bool has_input(void *context) {
    const LiveRun *run = context;
    const RtInput *buffer = &interp_runtime(run->machine)->input;
    return run->input_ended || has_word(buffer->bytes, buffer->next, buffer->used) ||
           has_word(run->input.bytes, run->input_taken, run->input.length);
}

static long take_input(void *context, char *bytes, size_t size) {
    LiveRun *run = context;
    size_t left = run->input.length - run->input_taken;
    size = size < left ? size : left;
    memcpy(bytes, text_string(&run->input) + run->input_taken, size);
    run->input_taken += size;
    if (size == left)
        run->input.length = run->input_taken = 0;
    return (long)size;
}

static long hold_output(void *context, const char *bytes, size_t size) {
    LiveRun *run = context;
    text_bytes(&run->output, bytes, size);
    interp_pause_at_next_jump(run->machine);
    return (long)size;
}

static void hold_report(void *context, const char *bytes, size_t size) {
    text_bytes(&((LiveRun *)context)->report, bytes, size);
}

static void *resize_block(void *context, void *block, size_t size, bool zeroed) {
    (void)context;
    if (size > 0)
        return !block && zeroed ? calloc(1, size) : realloc(block, size);
    free(block);
    return NULL;
}

static void end_early(void *context, int status) {
    LiveRun *run = context;
    run->status = status;
    run->pause = PAUSE_AT_END;
    escape_now(&run->exit);
}

static void take_turn(void *context) {
    LiveRun *run = context;
    if (!run->machine)
        run->machine =
            interp_begin(run->module, run->host, (InterpOptions){.run = run->options}, has_input);
    run->pause = interp_resume(run->machine, JUMPS_A_TURN);
    Rt *rt = interp_runtime(run->machine);
    if (run->pause == PAUSE_AT_END)
        run->status = interp_end(run->machine, run->module);
    else
        rt_flush(rt->last_print);
    if (run->pause == PAUSE_AT_READ)
        rt->host.shows_typing = true;  // What was there from the start has been used up.
}

static RtHost live_host(Question *question) {
    VEC(char *) arguments = {0};
    const cJSON *word;
    cJSON_ArrayForEach (word, question_part(question->json, "arguments"))
        if (cJSON_IsString(word))
            VEC_PUSH(&live.arena, arguments, word->valuestring);
    return (RtHost){.context = &live,
                    .read = take_input,
                    .write = hold_output,
                    .report = hold_report,
                    .resize = resize_block,
                    .stop = end_early,
                    .locale = question->locale,
                    .argument_count = (int)arguments.count,
                    .arguments = arguments.items};
}

void answer_start(Question *question) {
    Compilation *compilation = question_program(question, question_part(question->json, "program"));
    bool compiles = compilation_advance(compilation, STAGE_OPTIMISED);
    if (compilation->fault.problem)
        question_refuse(question, SAY(MSG_ENGINE_BROKEN, compilation->fault.problem));
    answer_diagnostics(question, &compilation->diagnostics);
    json_bool(&question->arena, question->answer, "compiles", compiles);
    if (!compiles)
        return;
    live = (LiveRun){.arena.exhausted = question->arena.exhausted,
                     .module = compilation->module,
                     .options = question_run_options(question)};
    live.input.arena = live.output.arena = live.report.arena = &live.arena;
    live.host = live_host(question);
    live.options.json = true;
    live.options.printable = ENGINE_PRINTABLE;
    live.options.echoes = question_flag(question->json, "echoes");
    question->is_kept = true;
}

static void add_input(Bytes more, bool ends) {
    text_bytes(&live.input, more.data, more.size);
    if (!ends && more.size > 0 && more.data[more.size - 1] != '\n')
        text_char(&live.input, '\n');
    live.input_ended |= ends;
}

void answer_resume(Question *question) {
    static const char *const states[] = {
        [PAUSE_ASKED] = "running", [PAUSE_AT_READ] = "reading", [PAUSE_AT_END] = "ended"};
    if (live.module && live.pause != PAUSE_AT_END) {
        add_input(question_bytes(question, question->json, "input"),
                  question_flag(question->json, "ends"));
        live.output.length = 0;
        call_with_escape(&live.exit, take_turn, &live);
        question->enclosure = bytes_of_text(&live.output);
    }
    json_string(&question->arena, question->answer, "state", states[live.pause]);
    json_number(&question->arena, question->answer, "status", live.status);
    if (live.report.length > 0)
        answer_json(question, "error", text_string(&live.report));
}

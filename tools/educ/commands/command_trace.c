// educ trace FILE: runs the program, and prints its desk check or its recording.
#include "runtime/process.h"
#include "tools/educ/commands.h"
#include "tools/educ/input_file.h"
#include "tools/educ/output_file.h"
#include "tools/educ/setup.h"
#include "tools/trace/desk_check.h"
#include "tools/views/json.h"

enum { BYTES_A_STEP = 200 };

typedef struct Keyboard {
    const Call *call;
    RtHost host;
    bool has_asked;  // For the line that is being read.
} Keyboard;

// The table comes only at the end, so whoever types must see the program's prompts before it.
static void show_prompt(void *context, const char *bytes, size_t size) {
    ((Keyboard *)context)->has_asked = true;
    print_to_stderr((Bytes){bytes, size});
}

static long read_standard_input(void *context, char *bytes, size_t size) {
    Keyboard *keyboard = context;
    if (!keyboard->has_asked && stream_is_terminal(STREAM_INPUT))
        remark(keyboard->call, SAY(MSG_AWAITING_INPUT));
    long count = keyboard->host.read(keyboard->host.context, bytes, size);
    keyboard->has_asked = count > 0 && bytes[count - 1] != '\n';
    return count;
}

static void write_trace(Input *input, cJSON *document, Text *out) {
    const Call *call = input->call;
    if (call->format == FORMAT_JSON) {
        json_write(document, false, out);
        return;
    }
    DeskCheck table =
        desk_check(&input->arena, document, input->compilation->source, call_locale(call));
    if (call->format == FORMAT_CSV)
        desk_check_write_csv(table, out);
    else if (call->format == FORMAT_EXCEL)
        desk_check_write_excel(table, call_locale(call), out);
    else
        desk_check_write_text(table, output_width(call), out);
    cJSON_Delete(document);
}

static Status show(Input *input, Trace trace) {
    const Call *call = input->call;
    const cJSON *end = cJSON_GetObjectItem(trace.document, "end");
    const char *reason = cJSON_GetStringValue(cJSON_GetObjectItem(end, "reason"));
    bool has_stopped = reason != NULL, is_out_of_steps = reason && string_equal(reason, "steps");
    int steps = cJSON_GetArraySize(cJSON_GetObjectItem(trace.document, "steps"));

    Text text = {.arena = &input->arena};
    write_trace(input, trace.document, &text);
    if (output_write(call, bytes_of_text(&text), MODE_DOCUMENT) != STATUS_OK)
        return STATUS_TROUBLE;
    if (has_stopped) {
        remark(call, SAY(is_out_of_steps ? MSG_TRACE_OUT_OF_STEPS : MSG_TRACE_OUT_OF_ROOM,
                         string_format(call->arena, "%d", steps)));
        return (Status)RT_FAILURE_STATUS;
    }
    print_to_stderr(bytes_of_text(&trace.run.failure.report));
    return (Status)trace.run.status;
}

static Status trace(Input *input) {
    const Call *call = input->call;
    TraceOptions options = {.steps = call->steps};
    options.bytes =
        (size_t)BYTES_A_STEP * (call->steps > TRACE_USUAL_STEPS ? call->steps : TRACE_USUAL_STEPS);
    Status status = input_check(input);
    if (status != STATUS_OK || (status = setup_from_call(call, &options.setup)) != STATUS_OK)
        return status;
    Keyboard keyboard = {.call = call, .host = rt_process_host(&call->run, 0, NULL)};
    options.setup.time_is_up = &rt_time_is_up;
    if (!call->program_input)
        options.setup.input =
            (SandboxInput){.read = read_standard_input,
                           .context = &keyboard,
                           .prompt = stream_is_terminal(STREAM_INPUT) ? show_prompt : NULL};
    Trace trace = trace_program(input->compilation, options);
    return trace.document ? show(input, trace) : input_report(input);
}

Status command_trace(const Call *call) {
    Status status = format_check(
        call, 1U << FORMAT_TEXT | 1U << FORMAT_JSON | 1U << FORMAT_CSV | 1U << FORMAT_EXCEL,
        "trace");
    status = status ? status : output_check(call);
    return status ? status : with_input(call, call->files.items[0], trace);
}

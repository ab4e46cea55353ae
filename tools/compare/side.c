#include "tools/compare/side.h"

#include "core/os/stack.h"
#include "runtime/unicode.h"
#include "tools/views/view_tokens.h"

// A few seconds' worth of each.
enum { USUAL_INSTRUCTIONS = 500000000, WORK_AN_INSTRUCTION = 16, MOST_OUTPUT = 16 << 20 };

static void measure_tree(void *context) {
    Side *side = context;
    side->measures[MEASURE_NODES] = view_ast_size(side->compilation);
}

Side side_compile(Compilation *compilation, const char *label) {
    Source *source = compilation->source;
    Side side = {compilation, label, source->name, .language = compilation->options.language};
    uint64_t *measures = side.measures;
    measures[MEASURE_LINES] = source->length ? source_line_of(source, source->length - 1) : 0;
    measures[MEASURE_TOKENS] = tokens_read_quietly(compilation, &(Program){0}).count - 1;
    if (!compilation_advance(compilation, STAGE_LOWERED))
        return side;
    call_on_deep_stack(measure_tree, &side);
    side.compiles = optimise_and_watch(compilation, &side.growth);
    if (!side.compiles)
        return side;
    IrSize before = side.growth.before, after = side.growth.after;
    measures[MEASURE_IR_BEFORE] = (uint64_t)before.instructions;
    measures[MEASURE_IR_AFTER] = (uint64_t)after.instructions;
    measures[MEASURE_CHECKS_BEFORE] = (uint64_t)before.checks;
    measures[MEASURE_CHECKS_AFTER] = (uint64_t)after.checks;
    return side;
}

bool side_reads_input(const Side *side) {
    if (!side->compiles)
        return false;
    VEC_EACH (const IrFunc *, func, side->compilation->module->funcs)
        EACH_BLOCK (block, func)
            for (const Instr *instr = block->first; instr; instr = instr->next)
                if (ir_reads_input(instr))
                    return true;
    return false;
}

void side_run(Side *side, SandboxSetup setup, uint64_t instructions) {
    if (!side->compiles)
        return;
    uint64_t most = instructions ? instructions : USUAL_INSTRUCTIONS;
    uint64_t work = WORK_AN_INSTRUCTION * (most > USUAL_INSTRUCTIONS ? most : USUAL_INSTRUCTIONS);
    SandboxOptions options = {setup, .bounds = {most, work, MOST_OUTPUT}};
    side->run = sandbox_run(&side->compilation->arena, side->compilation->module, options);
    side->measures[MEASURE_INSTRUCTIONS_RUN] = side->run.instructions;
    side->measures[MEASURE_CHECKS_RUN] = side->run.checks;
    side->ending = side->run.end == SANDBOX_EXITED   ? ENDING_EXITED
                   : side->run.end == SANDBOX_FAILED ? ENDING_FAILED
                                                     : ENDING_STOPPED;
}

// Where two outputs part, or SIZE_MAX. A run that was stopped might yet have printed the rest.
static size_t parting(const Side *one, const Side *other) {
    const Side *shorter = one->run.output.length < other->run.output.length ? one : other;
    for (size_t i = 0; i < shorter->run.output.length; i++)
        if (one->run.output.bytes[i] != other->run.output.bytes[i])
            return i;
    bool are_alike = one->run.output.length == other->run.output.length;
    return are_alike || shorter->ending == ENDING_STOPPED ? SIZE_MAX : shorter->run.output.length;
}

static Finding locate(const Text *output, size_t offset) {
    while (offset > 0 && offset < output->length && rt_utf8_continues(output->bytes[offset]))
        offset--;
    Finding finding = {VERDICT_OUTPUT_DIFFERS, offset, .position = {1, 1}};
    for (size_t i = 0; i < offset; i++) {
        finding.position.column += !rt_utf8_continues(output->bytes[i]);
        if (output->bytes[i] == '\n') {
            finding.line_start = i + 1;
            finding.position = (Position){finding.position.line + 1, 1};
        }
    }
    return finding;
}

static bool end_alike(const Side *one, const Side *other) {
    return one->ending == other->ending && one->run.status == other->run.status &&
           (one->ending != ENDING_FAILED ||
            string_equal(one->run.failure.code, other->run.failure.code));
}

Finding judge_sides(const Side *sides, uint32_t count) {
    Finding finding = {.verdict = VERDICT_AGREE, .offset = SIZE_MAX};
    bool is_unfinished = false, endings_differ = false;
    for (const Side *one = sides; one < sides + count; one++) {
        if (one->ending == ENDING_NOT_COMPILED)
            return (Finding){.verdict = VERDICT_NOT_COMPILED};
        is_unfinished |= one->ending == ENDING_STOPPED;
        for (const Side *other = sides; other < one; other++) {
            size_t offset = parting(one, other);
            if (offset < finding.offset)
                finding = locate(&one->run.output, offset);
            endings_differ |= one->ending != ENDING_STOPPED && other->ending != ENDING_STOPPED &&
                              !end_alike(one, other);
        }
    }
    if (finding.verdict == VERDICT_AGREE && (endings_differ || is_unfinished))
        finding.verdict = endings_differ ? VERDICT_ENDING_DIFFERS : VERDICT_UNFINISHED;
    return finding;
}

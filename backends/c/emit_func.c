// A function as C. c_function, at the end, turns its graph into statements; the rest prints those.
#include "backends/c/emitter.h"
#include "runtime/excerpt.h"
#include "runtime/unicode.h"

static bool is_plain_ascii(const char *bytes, size_t length) {
    for (size_t i = 0; i < length; i++)
        if (bytes[i] < ' ' || bytes[i] > '~')
            return false;
    return true;
}

static void quote_source_line(Emitter *e, uint32_t site) {
    enum { LONGEST = 80 };
    Source *source = e->module->source;
    if (!site)
        return;
    uint32_t offset = (uint32_t)e->module->sites.items[site].start;
    if (offset >= e->line.start && offset < e->line.end)
        return;
    uint32_t number = source_line_of(source, offset);
    e->line = source_line(source, number);
    const char *start = source->text + e->line.start, *end = source->text + e->line.end;
    while (start < end && (*start == ' ' || *start == '\t'))
        start++;
    bool is_cut = end - start > LONGEST;
    end = is_cut ? start + LONGEST : end;
    while (end > start && (end[-1] == ' ' || rt_utf8_continues(*end)))
        end--;
    c_begin_line(e);
    text_add(e->out, "// ");
    text_int(e->out, number);
    text_add(e->out, ": ");
    if (is_plain_ascii(start, (size_t)(end - start)))
        text_bytes(e->out, start, (size_t)(end - start));
    else
        rt_sink_visibly(text_sink(e->out), start, (size_t)(end - start));
    // A final backslash, or its trigraph, would draw the next line into the comment.
    text_add(e->out, is_cut || (end > start && strchr("\\/", end[-1])) ? " ...\n" : "\n");
}

static void write_line(const Emitter *e, const char *text) {
    c_begin_line(e);
    text_add(e->out, text);
}

// `outer` is the operator that it is an operand of, or TEST_BRANCH for none.
static void write_test(Emitter *e, const CTest *test, bool is_negated, int outer) {
    is_negated ^= test->is_negated;
    if (test->kind != TEST_BRANCH) {
        int kind = (test->kind == TEST_AND) != is_negated ? TEST_AND : TEST_OR;
        bool brackets = outer != TEST_BRANCH && outer != kind;
        text_bytes(e->out, "(", brackets);
        write_test(e, test->left, is_negated, kind);
        text_add(e->out, kind == TEST_AND ? " && " : " || ");
        write_test(e, test->right, is_negated, kind);
        text_bytes(e->out, ")", brackets);
        return;
    }
    bool brackets = false;
    for (const Instr *instr = test->first; instr; instr = instr->next) {
        if (!c_is_statement(e->current, instr))
            continue;
        text_bytes(e->out, "(", !brackets);
        brackets = true;
        c_effect(e, instr, false);
        text_add(e->out, ", ");
    }
    const Instr *value = test->branch->args[0];
    if (outer == TEST_BRANCH && !is_negated)
        c_expression(e, value);
    else
        c_truth(e, value, is_negated);
    text_bytes(e->out, ")", brackets);
}

static void write_statements(Emitter *e, const CBlock *block);

static void write_nested(Emitter *e, const CBlock *block) {
    e->indent++;
    write_statements(e, block);
    e->indent--;
}

static const CStatement *only_statement(const CBlock *block, CKind kind) {
    const CStatement *only = block->first;
    return only && !only->next && only->kind == kind && !only->declared ? only : NULL;
}

static bool holds_checked_copy(const CBlock *block) {
    for (const CStatement *each = block->first; each; each = each->next)
        if ((each->kind == C_WHILE || each->kind == C_DO) && each->header->is_checked_copy)
            return true;
    return false;
}

static void write_if(Emitter *e, const CStatement *choice, const char *opening) {
    quote_source_line(e, choice->test->branch->site);
    write_line(e, opening);
    bool is_rare = holds_checked_copy(choice->body);  // The other copy then gets the registers.
    text_add(e->out, is_rare ? "RT_RARELY(" : "");
    write_test(e, choice->test, false, TEST_BRANCH);
    text_bytes(e->out, ")", is_rare);
    bool is_bare = *opening == 'i' && !choice->other->first &&
                   (only_statement(choice->body, C_BREAK) || only_statement(choice->body, C_GOTO) ||
                    only_statement(choice->body, C_CONTINUE));
    text_add(e->out, is_bare ? ")\n" : ") {\n");
    write_nested(e, choice->body);
    if (only_statement(choice->other, C_IF)) {
        write_if(e, choice->other->first, "} else if (");
    } else if (!is_bare) {
        if (choice->other->first)
            write_line(e, "} else {\n");
        write_nested(e, choice->other);
        write_line(e, "}\n");
    }
}

static bool declares_its_own(const Emitter *e, const CStatement *statement) {
    return statement->kind == C_INSTR && statement->declared &&
           statement->declared == e->current->variables[statement->instr->id];
}

static void write_heading(Emitter *e, const CStatement *loop) {
    const CStatement *start = loop->other->first;
    write_line(e, loop->instr ? "for (" : "while (");
    if (start)
        c_effect(e, start->instr, declares_its_own(e, start));
    text_add(e->out, loop->instr ? "; " : "");
    if (loop->test)
        write_test(e, loop->test, false, TEST_BRANCH);
    else if (!loop->instr)
        text_char(e->out, '1');
    if (loop->instr) {
        text_add(e->out, "; ");
        c_effect(e, loop->instr, false);
    }
    text_add(e->out, ") {\n");
}

static void write_loop(Emitter *e, const CStatement *loop) {
    if (loop->header->is_checked_copy)
        write_line(e, "// A check may fail, so this copy of the loop keeps them all. "
                      "The other is faster.\n");
    e->line = (Span){0};
    quote_source_line(e, loop->header->loop_site);
    if (loop->kind == C_WHILE)
        write_heading(e, loop);
    else
        write_line(e, "do {\n");
    write_nested(e, loop->body);
    if (loop->kind == C_WHILE) {
        write_line(e, "}\n");
        return;
    }
    quote_source_line(e, loop->test->branch->site);
    write_line(e, "} while (");
    write_test(e, loop->test, false, TEST_BRANCH);
    text_add(e->out, ");\n");
}

static void write_variable(const Emitter *e, const CVariable *variable) {
    c_declare(e->out, variable->type);
    text_add(e->out, variable->name);
}

static void write_label(const Emitter *e, const char *before, uint32_t label, const char *after) {
    write_line(e, before);
    text_int(e->out, label);
    text_add(e->out, after);
}

static void write_statements(Emitter *e, const CBlock *block) {
    for (const CStatement *statement = block->first; statement; statement = statement->next) {
        bool declares = declares_its_own(e, statement);
        for (const CVariable *variable = statement->declared; variable && !declares;
             variable = variable->declared_next) {
            c_begin_line(e);
            write_variable(e, variable);
            text_add(e->out, ";\n");
        }
        switch (statement->kind) {
        case C_INSTR:
            quote_source_line(e, statement->instr->site);
            c_statement(e, statement->instr, declares);
            break;
        case C_IF: write_if(e, statement, "if ("); break;
        case C_WHILE:
        case C_DO: write_loop(e, statement); break;
        case C_BREAK: write_line(e, "break;\n"); break;
        case C_CONTINUE: write_line(e, "continue;\n"); break;
        case C_GOTO: write_label(e, "goto label", statement->label, ";\n"); break;
        case C_LABEL: write_label(e, "label", statement->label, ":;\n"); break;
        }
    }
}

// A prototype, which has no `variables`, leaves the parameters unnamed.
static void write_signature(const Emitter *e, const IrFunc *func, CVariable *const *variables) {
    text_add(e->out, "static ");
    c_declare(e->out, func->result);
    text_add(e->out, e->func_names[func->index]);
    text_add(e->out, variables ? "(RtInt depth" : "(RtInt");
    VEC_EACH (const Instr *, param, func->params) {
        text_add(e->out, ", ");
        if (variables)
            write_variable(e, variables[param->id]);
        else
            c_type(e->out, param->type);
    }
    text_add(e->out, variables ? ") {\n" : ");\n");
}

void c_prototype(const Emitter *e, const IrFunc *func) {
    write_signature(e, func, NULL);
}

static void drop_needless_return(const CBlock *body) {
    const Instr *last = body->last && body->last->kind == C_INSTR ? body->last->instr : NULL;
    if (last && last->op == OP_RETURN && last->count == 0)
        c_remove_statement(body->last);
}

void c_function(Emitter *e, IrFunc *func) {
    Arena *scratch = &e->module->scratch;
    CFunc f = {func, scratch, .names = {scratch, .outer = &e->names}};
    c_mark_whereabouts(func, e->wanders);
    c_hoist_flags(func);
    ir_renumber(func);
    c_nest_expressions(&f);
    c_share_variables(&f);
    c_replace_phis(&f);
    c_join_conditions(&f);
    CBlock *body = c_recover_structure(&f);
    c_place_declarations(&f, body);
    drop_needless_return(body);

    e->current = &f;
    e->line = (Span){0};
    text_char(e->out, '\n');
    write_signature(e, func, f.variables);
    write_nested(e, body);
    text_add(e->out, "}\n");
    e->current = NULL;
    arena_reset(scratch);
}

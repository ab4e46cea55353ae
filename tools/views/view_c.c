// The generated C and its assembly, tied to the source's lines.
#include "tools/views/show.h"
#include "tools/views/views.h"

#include <stdlib.h>

typedef struct CodeLine {
    const char *text;
    uint32_t source_line;  // 0 if it has none.
} CodeLine;

typedef VEC(CodeLine) CodeLines;

static CodeLines split_lines(Arena *arena, const char *code) {
    CodeLines lines = {0};
    for (size_t length; *code; code += length + (code[length] == '\n')) {
        length = strcspn(code, "\n");
        VEC_PUSH(arena, lines, (CodeLine){.text = arena_copy(arena, code, length)});
    }
    return lines;
}

static const char *unindented(const char *line) {
    return line + strspn(line, " \t");
}

static bool starts_with(const char *text, const char *prefix) {
    return strncmp(text, prefix, strlen(prefix)) == 0;
}

// A comment such as `// 12: ...` holds until the next, or until its function ends.
static CodeLines read_c(Compilation *compilation, const char *code) {
    CodeLines lines = split_lines(&compilation->arena, code);
    uint32_t current = 0;
    for (uint32_t i = 0; i < lines.count; i++) {
        const char *text = unindented(lines.items[i].text);
        char *end = NULL;
        unsigned long number = starts_with(text, "// ") ? strtoul(text + 3, &end, 10) : 0;
        if (number > 0 && *end == ':' && number <= source_line_count(compilation->module->source))
            current = (uint32_t)number;
        else if (lines.items[i].text[0] == '}')
            current = 0;
        lines.items[i].source_line = current;
    }
    return lines;
}

void view_c_text(CProgram program, Format format, Text *out) {
    if (format == FORMAT_SHORT)
        text_bytes(out, program.text + program.own_start, program.own_length);
    else
        text_bytes(out, program.text, program.length);
}

cJSON *view_c_json(Compilation *compilation, const char *code) {
    Arena *arena = &compilation->arena;
    CodeLines lines = read_c(compilation, code);
    cJSON *document = json_document(compilation, "c");
    cJSON *list = json_array(arena, document, "lines");
    VEC_EACH (CodeLine, line, lines) {
        cJSON *item = json_object(arena, list, NULL);
        json_string(arena, item, "text", line.text);
        if (line.source_line)
            json_number(arena, item, "line", line.source_line);
        else
            json_null(arena, item, "line");
    }
    return document;
}

// Drops what is there for a debugger, once it has told which C line each instruction is from.
static CodeLines read_assembly(Arena *arena, const char *assembly, CodeLines c) {
    CodeLines all = split_lines(arena, assembly), kept = {0};
    bool is_debugging = false;
    uint32_t current = 0;
    VEC_EACH (CodeLine, line, all) {
        const char *text = unindented(line.text);
        if (starts_with(text, ".section") || starts_with(text, ".text") ||
            starts_with(text, ".data") || starts_with(text, ".bss"))
            is_debugging = strstr(text, ".debug_") || strstr(text, "__DWARF");
        if (starts_with(text, ".loc ") || starts_with(text, ".loc\t")) {
            const char *file = unindented(text + strlen(".loc"));
            unsigned long number = strtoul(file + strcspn(file, " \t"), NULL, 10);
            // The runtime's inlined code belongs to the line that called it.
            if (number > 0 && number <= c.count && c.items[number - 1].source_line)
                current = c.items[number - 1].source_line;
        } else if (starts_with(text, ".cfi_")) {
            current = starts_with(text, ".cfi_endproc") ? 0 : current;
        } else if (!is_debugging && !starts_with(text, ".file") && text[0] != '#') {
            bool is_instruction = text != line.text && text[0] != '.';
            VEC_PUSH(arena, kept, (CodeLine){line.text, is_instruction ? current : 0});
        }
    }
    return kept;
}

static size_t label_length(const char *label) {
    return strspn(label, "._0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz");
}

static bool has_label(const Table *labels, const char *label) {
    size_t length = label_length(label);
    TableCursor cursor = table_find(labels, hash_exact(label, length));
    for (const char *other; (other = table_next(&cursor));)
        if (label_length(other) == length && memcmp(other, label, length) == 0)
            return true;
    return false;
}

static Table find_used_labels(Arena *arena, CodeLines lines) {
    Table labels = {0};
    VEC_EACH (CodeLine, line, lines)
        for (const char *at = line.text; (at = strstr(at, ".L")); at += label_length(at))
            if (at != line.text && !has_label(&labels, at))
                table_add(arena, &labels, hash_exact(at, label_length(at)), (void *)at);
    return labels;
}

static void write_mark(Source *source, uint32_t number, Text *out) {
    Span line = source_line(source, number);
    const char *start = unindented(source->text + line.start);
    text_format(out, "# line %u: ", number);
    show_briefly(out, start, (size_t)(source->text + line.end - start));
    text_char(out, '\n');
}

void view_assembly_text(Compilation *compilation, const char *code, const char *assembly,
                        Text *out) {
    Arena *arena = &compilation->arena;
    CodeLines lines = read_assembly(arena, assembly, read_c(compilation, code));
    Table used = find_used_labels(arena, lines);
    uint32_t marked = 0;
    VEC_EACH (CodeLine, line, lines) {
        bool is_local_label = starts_with(line.text, ".L");
        if (is_local_label && !has_label(&used, line.text))
            continue;
        if (line.source_line && line.source_line != marked)
            write_mark(compilation->module->source, line.source_line, out);
        if (line.source_line || line.text == unindented(line.text))
            marked = line.source_line;
        text_add(out, line.text);
        text_char(out, '\n');
    }
}

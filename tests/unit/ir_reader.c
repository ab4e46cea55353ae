// The IR's text form: what is printed reads back, and bad text gets a located error.
#include "core/compilation.h"
#include "core/ir/print.h"
#include "core/stored/ir/read_ir.h"
#include "frontends/builtin.h"
#include "tests/unit/unit.h"

#define START(body) "func @start(): i32 {\n" body "\n}\n"

static const char *printed(Module *module) {
    Text out = {.arena = test_arena};
    IrPrinter printer = ir_printer(module, &out, true);
    ir_print_module(&printer);
    return text_string(&out);
}

static const char *reprinted(const char *text) {
    Diagnostics *list = test_diagnostics(text);
    Module *module = ir_read(list);
    ck_assert_msg(module, "%s: %.60s", list->all.items[0]->text,
                  text + list->all.items[0]->span.start);
    return printed(module);
}

static void check_round_trip(const Language *language, const char *path, int level) {
    const char *source = test_file(path);
    CompileOptions options = {.language = language, .passes = opt_pipeline(level)};
    Compilation *compilation = compilation_new(options, path, source, strlen(source));
    ck_assert_msg(compilation_advance(compilation, STAGE_OPTIMISED), "%s", path);
    const char *text = printed(compilation->module);
    ck_assert_msg(string_equal(reprinted(text), text), "%s at -O%d", path, level);
    compilation_free(compilation);
}

TEST(every_example_reads_back_as_it_was_printed) {
    for (const Language *const *language = builtin_languages; *language; language++) {
        const char *const *paths =
            test_paths(string_format(test_arena, "examples/*/*%s", (*language)->extensions[0]));
        for (; *paths; paths++) {
            check_round_trip(*language, *paths, 0);
            check_round_trip(*language, *paths, 2);
        }
    }
}

static const char rarities[] =
    "ir 1\nnumbers i64 f32\n"
    "style floats cut char 32 true \"V\" also \"v\" false \"F\" int \"inteiro\"\n\n"
    "global $ação: str[]\nglobal $ação.1: char\n\n"
    "func @start(): i32 {\nb0:\n"
    "    print -9223372036854775808, 255:char, -0.0, 1e+30, 5e-324:f64, -inf, nan  at 9:70+3/1\n"
    "    print \"\\\"\\\\\\n\\x00;é\", \"\", \"\\x80\"  at 2:1+0 from 9:2+400/3 from 1:1+1\n"
    "    set_global $ação, empty:str[]\n"
    "    %3: str = format \"%-8.2t\", 2.5\n"
    "    %a-b.4: bool = read\n"
    "    branch %a-b.4, b1, b1\nb1:\n"
    "    %6: i32 = phi b0 1:i32, b0 2:i32\n"
    "    return %6\n}\n";

TEST(rare_constants_and_sites_read_back) {
    ck_assert_str_eq(reprinted(rarities), rarities);
}

TEST(names_and_the_order_of_blocks_are_free) {
    const char *text = START("jump first ; a comment\nlast: return %x\nunused: jump last\n"
                             "first:\n%x: i32 = read at 3:4\njump last");
    ck_assert_str_eq(strstr(reprinted(text), "func"),
                     START("b0:\n    jump b1\nb1:\n    %x.1: i32 = read  at 3:4+1\n    jump b2\n"
                           "b2:\n    return %x.1"));
}

static const struct {
    const char *text, *place;
    Message message;
} mistakes[] = {
    {"", "1:1", MSG_IR_NO_START},
    {"func @start() {\nreturn\n}", "1:6", MSG_IR_NO_START},
    {"ir 2", "1:4", MSG_IR_VERSION},
    {"global $g: void", "1:12", MSG_IR_EXPECTED},
    {START("return %x"), "2:8", MSG_IR_UNDEFINED},
    {START("jump away"), "2:6", MSG_IR_UNDEFINED},
    {START("call @f\nreturn 0"), "2:6", MSG_IR_UNDEFINED},
    {START("%x: i32 = read\n%x: i32 = read"), "3:1", MSG_IR_REDEFINED},
    {START("return 2147483648"), "2:8", MSG_IR_BAD_CONSTANT},
    {START("print 256:char"), "2:7", MSG_IR_BAD_CONSTANT},
    {START("print \"\\q\""), "2:8", MSG_IR_EXPECTED},
    {START("print \"open"), "2:12", MSG_IR_EXPECTED},
    {START("release \"a\""), "2:1", MSG_IR_EXPECTED},
    {START("%s: str = format \"%d%d\", 1"), "2:18", MSG_IR_EXPECTED},
    {START("print 1"), "3:1", MSG_IR_EXPECTED},
    {START("return 0\nreturn 1"), "3:1", MSG_IR_EXPECTED},
    {START("return 0 at 0:1"), "2:13", MSG_IR_EXPECTED},
    {START("print 1 at 1:9000000\nreturn 0 at 2:9000000"), "3:13", MSG_IR_FAR_SITE},
    {START("jump b\nb: %x: i32 = phi b 1\nreturn %x"), "3:4", MSG_IR_BAD_PHI},
    {START("return true"), "2:1", MSG_IR_ILL_FORMED},
    {START("%x: i32 = neg.wrap %x\nreturn %x"), "2:1", MSG_IR_ILL_FORMED},
    {START("branch true, a, b\na: jump b\nb: jump a"), "3:4", MSG_IR_ILL_FORMED},
};

TEST_EACH(a_mistake_gets_one_located_error, mistakes) {
    Diagnostics *list = test_diagnostics(mistakes[row].text);
    ck_assert_ptr_null(ir_read(list));
    ck_assert_uint_eq(list->errors, 1);
    Position at = source_position(list->source, list->all.items[0]->span.start);
    ck_assert_str_eq(string_format(test_arena, "%u:%u", at.line, at.column), mistakes[row].place);
    ck_assert_int_eq(list->all.items[0]->message, mistakes[row].message);
}

static void check_any_text(const char *text) {
    Diagnostics *list = test_diagnostics(text);
    Module *module = ir_read(list);
    ck_assert_uint_eq(list->errors, !module);
    Text out = {.arena = test_arena};
    diag_write_text(list, false, &out);
    if (module)
        reprinted(printed(module));
}

TEST(damaged_text_is_read_or_refused) {
    for (int i = 0; rarities[i]; i++) {
        check_any_text(arena_copy(test_arena, rarities, (size_t)i));
        for (const char *c = "\n\"%0:,"; *c; c++)
            check_any_text(
                string_format(test_arena, "%.*s%c%s", i, rarities, *c, rarities + i + 1));
    }
}

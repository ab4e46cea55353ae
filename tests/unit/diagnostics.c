// The catalogue, the list of diagnostics, and how they look.
#include "core/base/limits.h"
#include "tests/unit/unit.h"

static const char *rendered(Diagnostics *list, bool color) {
    Text out = {.arena = test_arena};
    diag_write_text(list, color, &out);
    return text_string(&out);
}

static unsigned arguments_of(const char *text) {
    unsigned used = 0;
    for (int i = 0; i < 10; i++)
        if (strstr(text, string_format(test_arena, "{%d}", i)))
            used |= 1U << i;
    return used;
}

// A word or two may be the same in both languages, but a sentence may not.
static bool is_sentence(const char *text) {
    int words = 0;
    for (size_t length; *text; text += length + (text[length] == ' ')) {
        length = strcspn(text, " ");
        words += length > 0 && strspn(text, "abcdefghijklmnopqrstuvwxyz") == length;
    }
    return words > 1;
}

static void assert_translated(const char *code, const char *english, const char *portuguese) {
    ck_assert_msg(*english && *portuguese, "one is empty: %s%s", english, portuguese);
    ck_assert_msg(!is_sentence(english) || !string_equal(english, portuguese), "%s", english);
    ck_assert_msg(arguments_of(english) == arguments_of(portuguese), "%s", english);
    ck_assert_msg(arguments_of(english) < 1U << 4, "%s", english);
    ck_assert_msg(!code[strspn(code, "abcdefghijklmnopqrstuvwxyz-")], "%s", code);
}

TEST(both_catalogues_are_translated_with_the_same_arguments_and_codes_are_slugs) {
    for (Message message = 0; message < MESSAGE_COUNT; message++)
        assert_translated(message_code(message), message_template(message, RT_LOCALE_EN),
                          message_template(message, RT_LOCALE_PT));
    for (RtMessage message = 0; message < RT_MESSAGE_COUNT; message++)
        assert_translated(rt_message_code(message), rt_message_text(message, RT_LOCALE_EN),
                          rt_message_text(message, RT_LOCALE_PT));
}

TEST(an_argument_stays_text) {
    ck_assert_str_eq(message_text(test_arena, RT_LOCALE_EN, SAY(MSG_UNDECLARED, "{0}%n")),
                     "`{0}%n` is not declared");
}

TEST(a_list_joins_its_last_item_with_a_word) {
    static const char *const items[] = {"a", "b", "c"};
    ck_assert_str_eq(message_list(test_arena, RT_LOCALE_EN, items, 1, MSG_OR), "a");
    ck_assert_str_eq(message_list(test_arena, RT_LOCALE_PT, items, 3, MSG_AND), "a, b e c");
}

TEST(the_caret_stands_under_the_mistake_after_accents) {
    Diagnostics *list = test_diagnostics("first\nsay(\"é\", totl);\n");
    diag_error(list, (Span){16, 20}, SAY(MSG_UNDECLARED, "totl"));
    ck_assert_str_eq(rendered(list, false),
                     "test:2:10: error: `totl` is not declared [undeclared-name]\n"
                     "    2 | say(\"é\", totl);\n"
                     "      |          ^^^^\n");
    ck_assert_ptr_nonnull(strstr(rendered(list, true), "\033["));
}

TEST(a_repair_is_shown_as_the_line_would_be) {
    Diagnostics *list = test_diagnostics("x = totl;");
    list->locale = RT_LOCALE_PT;
    Span span = {4, 8};
    diag_guess(diag_error(list, span, SAY(MSG_UNDECLARED, "totl")), span, "total");
    ck_assert_str_eq(rendered(list, false),
                     "test:1:5: erro: `totl` não foi declarado [undeclared-name]\n"
                     "    1 | x = totl;\n"
                     "      |     ^^^^\n"
                     "      = ajuda: talvez você queira isto:\n"
                     "    1 | x = total;\n"
                     "      |     ~~~~~\n");
}

TEST(the_source_cannot_send_escapes_to_the_terminal) {
    Diagnostics *list = test_diagnostics("x \033[2J");
    diag_error(list, (Span){0, 1}, SAY(MSG_UNDECLARED, "x"));
    ck_assert_ptr_null(strchr(rendered(list, false), '\033'));
}

TEST(strict_makes_errors_of_nonstandard_forms_alone) {
    Diagnostics *list = test_diagnostics("x");
    Say say = SAY(MSG_TYPOGRAPHIC_QUOTES);
    ck_assert_int_eq(diag_nonstandard(list, span_at(0), say)->severity, SEVERITY_WARNING);
    list->strict = true;
    ck_assert_int_eq(diag_nonstandard(list, span_at(0), say)->severity, SEVERITY_ERROR);
    ck_assert_int_eq(diag_warning(list, span_at(0), say)->severity, SEVERITY_WARNING);
}

TEST(sorting_goes_by_place_and_then_by_order_of_report) {
    Diagnostics *list = test_diagnostics("a b");
    Diagnostic *late = diag_error(list, span_at(2), SAY(MSG_UNDECLARED, "b"));
    Diagnostic *first = diag_error(list, span_at(0), SAY(MSG_UNDECLARED, "a"));
    Diagnostic *second = diag_error(list, span_at(0), SAY(MSG_UNDECLARED, "a"));
    diag_sort(list);
    ck_assert(list->all.items[0] == first && list->all.items[1] == second &&
              list->all.items[2] == late);
}

TEST(errors_stop_at_the_limit_and_the_reader_is_told) {
    Diagnostics *list = test_diagnostics("x");
    for (int i = 0; i < MAX_ERRORS; i++)
        diag_error(list, span_at(0), SAY(MSG_UNDECLARED, "x"));
    ck_assert_ptr_null(strstr(rendered(list, false), "stopped after"));
    ck_assert_ptr_null(diag_fix(diag_error(list, span_at(0), SAY(MSG_ERROR)), span_at(0), "y"));
    ck_assert_uint_eq(list->all.count, MAX_ERRORS);
    ck_assert_ptr_nonnull(strstr(rendered(list, false), "stopped after"));
}

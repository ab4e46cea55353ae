// Text that grows as it is written.
#include "tests/unit/unit.h"

#include <limits.h>

TEST(empty_text_is_an_empty_string) {
    Text text = {.arena = test_arena};
    ck_assert_str_eq(text_string(&text), "");
}

TEST(pieces_come_out_in_order) {
    Text text = {.arena = test_arena};
    text_add(&text, "min");
    text_repeat(&text, '.', 3);
    text_int(&text, LLONG_MIN);
    text_char(&text, ' ');
    text_format(&text, "%s=%03d", "x", 7);
    ck_assert_str_eq(text_string(&text), "min...-9223372036854775808 x=007");
}

TEST(format_makes_room_for_any_length) {
    for (int width = 1; width < 600; width++) {
        Text text = {.arena = test_arena};
        text_char(&text, '[');
        text_format(&text, "%*d", width, 9);
        ck_assert(strlen(text_string(&text)) == (size_t)width + 1 && text.bytes[width] == '9');
    }
}

TEST(padding_counts_characters_and_not_bytes) {
    Text text = {.arena = test_arena};
    text_add(&text, "> ação");
    text_pad(&text, 2, 6);
    ck_assert_str_eq(text_string(&text), "> ação  ");
}

TEST(quoting_escapes_controls_and_keeps_accents) {
    static const char bytes[] = "\"\\\n\r\t\0\1é";
    Text text = {.arena = test_arena};
    text_quoted(&text, bytes, sizeof bytes - 1);
    ck_assert_str_eq(text_string(&text), "\"\\\"\\\\\\n\\r\\t\\x00\\x01é\"");
}

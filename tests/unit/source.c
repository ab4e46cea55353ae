// Decoding source files, and finding places in them (specs/common.md, G1).
#include "tests/unit/unit.h"

#define BYTES(literal) literal, sizeof(literal) - 1

static const struct {
    const char *bytes;
    size_t size;
    const char *text;
    Encoding encoding;
} files[] = {
    {BYTES(""), "", ENCODING_UTF8},
    {BYTES("a\nb"), "a\nb", ENCODING_UTF8},
    {BYTES("a\r\nb\r\n"), "a\nb\n", ENCODING_UTF8},
    {BYTES("a\rb\r"), "a\nb\n", ENCODING_UTF8},
    {BYTES("não\n"), "não\n", ENCODING_UTF8},
    {BYTES("\xEF\xBB\xBFnão\r\n"), "não\n", ENCODING_UTF8_BOM},
    {BYTES("n\xE3o \x80 \x93x\x94\r\n"), "não € “x”\n", ENCODING_WINDOWS_1252},
    {BYTES("\xFF\xFEn\0\xE3\0\r\0\n\0"), "nã\n", ENCODING_UTF16_LE},
    {BYTES("\xFE\xFF\0n\xD8\x3D\xDE\x00"), "n\U0001F600", ENCODING_UTF16_BE},
    {BYTES("n\0\xE3\0\x1C\x20\r\0\n\0"), "nã“\n", ENCODING_UTF16_LE_NO_BOM},
    {BYTES("\0n\0\xE3\0\n"), "nã\n", ENCODING_UTF16_BE_NO_BOM},
};

TEST_EACH(a_file_decodes_and_encodes_back_as_it_was, files) {
    Source *source = source_decode(test_arena, "test", files[row].bytes, files[row].size);
    ck_assert_str_eq(source->text, files[row].text);
    ck_assert_uint_eq(source->length, strlen(files[row].text));
    ck_assert_int_eq(source->encoding, files[row].encoding);

    Text saved = {.arena = test_arena};
    source_encode(source, source->text, source->length, &saved);
    ck_assert_uint_eq(saved.length, files[row].size);
    ck_assert_mem_eq(text_string(&saved), files[row].bytes, files[row].size);
}

TEST(a_stray_nul_does_not_make_a_file_utf16) {
    ck_assert_int_eq(source_decode(test_arena, "test", BYTES("a\0 = 1;"))->encoding, ENCODING_UTF8);
}

TEST(each_line_may_have_its_own_encoding) {
    ck_assert_str_eq(test_source("é\n\xE9\n")->text, "é\né\n");
}

TEST(utf16_that_is_cut_short_ends_in_a_replacement_character) {
    ck_assert_str_eq(source_decode(test_arena, "test", BYTES("\xFF\xFEx\0y"))->text, "x\uFFFD");
}

TEST(a_character_that_the_encoding_lacks_makes_the_file_utf8) {
    Text saved = {.arena = test_arena};
    source_encode(test_source("\xE9"), BYTES("é π"), &saved);
    ck_assert_str_eq(text_string(&saved), "é π");
}

TEST(documents_are_told_from_source) {
    ck_assert_str_eq(source_foreign_format(BYTES("%PDF-1.7")), "PDF");
    ck_assert_ptr_null(source_foreign_format(BYTES("%PD")));
}

TEST(columns_count_characters_on_a_line_of_any_length) {
    Text text = {.arena = test_arena};
    text_add(&text, "first\n");
    for (int i = 0; i < 300; i++)
        text_add(&text, "€");
    Source *source = test_source(text_string(&text));
    for (uint32_t i = 0; i <= 300; i++) {
        Position position = source_position(source, 6 + 3 * i);
        ck_assert_uint_eq(position.line, 2);
        ck_assert_uint_eq(position.column, i + 1);
    }
}

TEST(a_final_line_end_starts_no_line) {
    Source *source = test_source("one\n\nthree\n");
    ck_assert_uint_eq(source_line_count(source), 3);
    ck_assert_str_eq(source_slice(source, source_line(source, 2)), "");
    ck_assert_str_eq(source_slice(source, source_line(source, 3)), "three");
    ck_assert_uint_eq(source_line_of(source, 3), 1);
    ck_assert_uint_eq(source_line_count(test_source("one\ntwo")), 2);
}

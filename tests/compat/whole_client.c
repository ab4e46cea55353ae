// A client of release 0.1.0 that names all that its headers declare. It compiles only if each name
// is still there, and links only if the library still exports each function and table.
#include "core/base/arena.h"
#include "core/base/table.h"
#include "core/base/text.h"
#include "core/compilation.h"
#include "core/diag/diag.h"
#include "core/diag/message.h"
#include "core/import/ast.h"
#include "core/import/forms.h"
#include "core/import/origins.h"
#include "core/ir/ir.h"
#include "core/ir/read.h"
#include "core/lower/lower.h"
#include "core/opt/optimise.h"
#include "core/plugin/interface.h"
#include "core/print/printer.h"
#include "core/source/source.h"
#include "core/syntax/ast.h"
#include "core/syntax/build.h"
#include "core/syntax/grammar.h"
#include "core/syntax/language.h"
#include "core/syntax/lexer.h"
#include "core/syntax/token.h"
#include "core/syntax/type.h"
#include "core/syntax/variant.h"
#include "core/version.h"
#include "frontends/builtin.h"
#include "runtime/messages.h"
#include "runtime/program.h"

// Functions and tables, with their types. Those that only a compiled program defines are left out.
#define KEEP(name, ...) __typeof__(__VA_ARGS__) *const kept_##name = &name
KEEP(arena_add_chunk, void (Arena *, size_t));
KEEP(arena_reset, void (Arena *));
KEEP(arena_free, void (Arena *));
KEEP(arena_adopt, void (Arena *, Arena *));
KEEP(arena_require, void *(const Arena *, void *));
KEEP(arena_take, void *(Arena *, size_t));
KEEP(arena_zeroed, void *(Arena *, size_t));
KEEP(arena_copy, char *(Arena *, const char *, size_t));
KEEP(vec_grow, void *(Arena *, void *, uint32_t *, size_t));
KEEP(vec_reserve, void *(Arena *, void *, uint32_t *, uint32_t, size_t));
KEEP(table_reserve, void (Arena *, Table *, uint32_t));
KEEP(table_add, void (Arena *, Table *, uint32_t, void *));
KEEP(table_find, TableCursor (const Table *, uint32_t));
KEEP(table_next, void *(TableCursor *));
KEEP(table_replace, void (const TableCursor *, void *));
KEEP(hash_mix, uint32_t (uint32_t, uint64_t));
KEEP(hash_bytes, uint32_t (const char *, size_t));
KEEP(rt_fail_overflow, void (RtAt, int, char, RtInt, RtInt));
KEEP(rt_fail_add, void (RtAt, int, RtInt, RtInt));
KEEP(rt_fail_sub, void (RtAt, int, RtInt, RtInt));
KEEP(rt_fail_mul, void (RtAt, int, RtInt, RtInt));
KEEP(rt_fail_negation, void (RtAt, int));
KEEP(rt_fail_divisor, void (RtAt));
KEEP(rt_fail_exponent, void (RtAt, RtInt));
KEEP(rt_fail_shift, void (RtAt, RtInt));
KEEP(rt_fail_truncation, void (RtAt, int, double));
KEEP(rt_fail_char, void (RtAt, RtInt));
KEEP(rt_fail_index, void (RtAt, RtInt, RtInt));
KEEP(rt_fail_length, void (RtAt, RtInt));
KEEP(rt_fail_step, void (RtAt));
KEEP(rt_fail_depth, void (RtAt));
KEEP(rt_fail_time, void (RtAt));
KEEP(rt_put_bool, void (RtAt, bool));
KEEP(rt_put_char, void (RtAt, unsigned char));
KEEP(rt_put_int, void (RtAt, RtInt));
KEEP(rt_put_f32, void (RtAt, float));
KEEP(rt_put_f64, void (RtAt, double));
KEEP(rt_put_string, void (RtAt, const RtString *));
KEEP(rt_put_array, void (RtAt, const void *));
KEEP(rt_format_int, void (RtAt, RtFormat, RtInt));
KEEP(rt_format_float, void (RtAt, RtFormat, double));
KEEP(rt_format_string, void (RtAt, RtFormat, const RtString *));
KEEP(rt_print, void (RtAt));
KEEP(rt_take_text, RtString *(RtAt));
KEEP(rt_append_text, RtString *(RtAt, RtString *));
KEEP(rt_compare, int (const RtString *, const RtString *));
KEEP(rt_string_to_int, RtInt (RtAt, int, const RtString *));
KEEP(rt_string_to_float, double (RtAt, int, const RtString *));
KEEP(rt_free_string, void (Rt *, RtString *));
KEEP(rt_new_array, void *(RtAt, RtKind, RtInt));
KEEP(rt_array_of, void *(RtAt, RtKind, RtInt, const void *));
KEEP(rt_copy_array, void *(RtAt, RtKind, void *));
KEEP(rt_fit_array, void *(RtAt, RtKind, void *, RtInt));
KEEP(rt_extend_array, void *(RtAt, RtKind, void *, RtInt));
KEEP(rt_assign_array, void (RtAt, RtKind, void *, const void *));
KEEP(rt_arguments, RtString **(RtAt));
KEEP(rt_free_array, void (Rt *, void *));
KEEP(rt_read_bool, bool (RtAt));
KEEP(rt_read_char, unsigned char (RtAt));
KEEP(rt_read_int, RtInt (RtAt, int));
KEEP(rt_read_float, double (RtAt, int));
KEEP(rt_read_string, RtString *(RtAt));
KEEP(rt_scan_int, RtInt (RtAt, int));
KEEP(rt_scan_float, double (RtAt, int));
KEEP(rt_scan_string, RtString *(RtAt, const RtString *));
KEEP(rt_scan_literal, void (RtAt, const RtString *));
KEEP(rt_pow_float, double (double, double));
KEEP(rt_rem_float, double (double, double));
KEEP(rt_pow_overflows, bool (int, RtInt, RtInt, RtInt *));
KEEP(rt_length, RtInt (const void *));
KEEP(rt_retain_array, void (void *));
KEEP(rt_release_array, void (Rt *, void *));
KEEP(rt_retain_string, void (RtString *));
KEEP(rt_release_string, void (Rt *, RtString *));
KEEP(rt_set_string, void (Rt *, RtString **, RtString *));
KEEP(rt_append_char, RtString *(RtAt, RtString *, unsigned char));
KEEP(rt_reset_number, bool (RtKind, void *, RtInt));
KEEP(rt_grow_array, void *(RtAt, RtKind, void *, RtInt));
KEEP(rt_time_is_up, volatile int);
KEEP(rt_message_code, const char *(RtMessage));
KEEP(rt_message_text, const char *(RtMessage, RtLocale));
KEEP(rt_sink_text, void (RtSink, const char *));
KEEP(rt_expand, void (RtSink, const char *, const char *const *));
KEEP(text_reserve, void (Text *, size_t));
KEEP(text_bytes, void (Text *, const char *, size_t));
KEEP(text_add, void (Text *, const char *));
KEEP(text_char, void (Text *, char));
KEEP(text_int, void (Text *, RtInt));
KEEP(text_repeat, void (Text *, char, size_t));
KEEP(text_pad, void (Text *, size_t, size_t));
KEEP(text_format, void (Text *, const char *, ...));
KEEP(text_quoted, void (Text *, const char *, size_t));
KEEP(text_string, const char *(Text *));
KEEP(text_sink, RtSink (Text *));
KEEP(string_format, const char *(Arena *, const char *, ...));
KEEP(string_equal, bool (const char *, const char *));
KEEP(message_code, const char *(Message));
KEEP(message_template, const char *(Message, RtLocale));
KEEP(message_write, void (Text *, RtLocale, Say));
KEEP(message_text, const char *(Arena *, RtLocale, Say));
KEEP(message_list, const char *(Arena *, RtLocale, const char *const *, size_t, Message));
KEEP(span_join, Span (Span, Span));
KEEP(span_at, Span (uint32_t));
KEEP(source_decode, Source *(Arena *, const char *, const char *, size_t));
KEEP(source_encode, void (const Source *, const char *, size_t, Text *));
KEEP(source_splice, void (const Source *, const char *, size_t, const Edit *, size_t, Text *));
KEEP(source_foreign_format, const char *(const char *, size_t));
KEEP(source_position, Position (Source *, uint32_t));
KEEP(source_line_of, uint32_t (Source *, uint32_t));
KEEP(source_line_count, uint32_t (Source *));
KEEP(source_line, Span (Source *, uint32_t));
KEEP(source_slice, const char *(const Source *, Span));
KEEP(source_has_line_end, bool (const Source *, Span));
KEEP(diag_error, Diagnostic *(Diagnostics *, Span, Say));
KEEP(diag_warning, Diagnostic *(Diagnostics *, Span, Say));
KEEP(diag_nonstandard, Diagnostic *(Diagnostics *, Span, Say));
KEEP(diag_note, Diagnostic *(Diagnostic *, Span, Say));
KEEP(diag_help, Diagnostic *(Diagnostic *, Say));
KEEP(diag_fix, Diagnostic *(Diagnostic *, Span, const char *));
KEEP(diag_guess, Diagnostic *(Diagnostic *, Span, const char *));
KEEP(diag_phrase, const char *(const Diagnostics *, Say));
KEEP(diag_quote, const char *(const Diagnostics *, Span));
KEEP(diag_number, const char *(const Diagnostics *, RtInt));
KEEP(diag_is_full, bool (const Diagnostics *));
KEEP(diag_mark, DiagMark (const Diagnostics *));
KEEP(diag_rewind, void (Diagnostics *, DiagMark));
KEEP(diag_adopt_warnings, void (Diagnostics *, const Diagnostics *));
KEEP(diag_sort, void (Diagnostics *));
KEEP(diag_write, void (Diagnostics *, DiagStyle, Text *));
KEEP(diag_write_text, void (Diagnostics *, bool, Text *));
KEEP(diag_write_json, void (const Diagnostic *, const char *, Text *));
KEEP(diag_write_remark, void (Severity, Say, const char *, RtLocale, DiagStyle, Text *));
KEEP(ir_is_int, bool (IrType));
KEEP(ir_is_float, bool (IrType));
KEEP(ir_is_array, bool (IrType));
KEEP(ir_is_counted, bool (IrType));
KEEP(ir_element, IrType (IrType));
KEEP(ir_bits, int (IrType));
KEEP(ir_kind, RtKind (IrType));
KEEP(op_info, const OpInfo[63]);
KEEP(ir_has, bool (const Instr *, unsigned int));
KEEP(ir_may_fail, bool (const Instr *));
KEEP(ir_is_const, bool (const Instr *));
KEEP(ir_is_comparison, bool (const Instr *));
KEEP(ir_mirrored, Op (Op));
KEEP(ir_negated, Op (Op));
KEEP(ir_equals, bool (const Instr *, RtInt));
KEEP(ir_dominates, bool (const IrBlock *, const IrBlock *));
KEEP(ir_resolve, Instr *(Instr *));
KEEP(ir_forward, void (Instr *));
KEEP(ir_new_module, Module *(Arena *, Source *, RtStyle));
KEEP(ir_new_func, IrFunc *(Module *, const char *, IrType));
KEEP(ir_new_global, IrGlobal *(Module *, const char *, IrType));
KEEP(ir_new_site, uint32_t (Module *, RtSite));
KEEP(ir_call_depth, int (const Module *, uint32_t));
KEEP(ir_type_name, const char *(IrType));
KEEP(ir_int, Instr *(Module *, IrType, RtInt));
KEEP(ir_float, Instr *(Module *, IrType, double));
KEEP(ir_string, Instr *(Module *, const char *, size_t));
KEEP(ir_default, Instr *(Module *, IrType));
KEEP(ir_new_instr, Instr *(IrFunc *, Op, IrType, uint32_t));
KEEP(ir_clone, Instr *(IrFunc *, const Instr *));
KEEP(ir_append, void (IrBlock *, Instr *));
KEEP(ir_insert_before, void (Instr *, Instr *));
KEEP(ir_remove, void (Instr *));
KEEP(ir_replace, void (Instr *, Instr *));
KEEP(ir_forward_all, void (IrFunc *));
KEEP(ir_forward_phis, void (IrFunc *));
KEEP(ir_renumber, void (IrFunc *));
KEEP(ir_first_after_phis, Instr *(const IrBlock *));
KEEP(ir_known_length, Instr *(Module *, const Instr *, IrType));
KEEP(ir_may_run_early, bool (const Instr *));
KEEP(ir_forget_proof, void (Instr *));
KEEP(ir_emit_before, Instr *(IrFunc *, Instr *, Op, IrType, Instr *, Instr *));
KEEP(ir_new_block, IrBlock *(IrFunc *));
KEEP(ir_jump, void (IrFunc *, IrBlock *, IrBlock *));
KEEP(ir_branch, void (IrFunc *, IrBlock *, Instr *, IrBlock *, IrBlock *));
KEEP(ir_link, void (IrFunc *, IrBlock *, uint32_t, IrBlock *, uint32_t));
KEEP(ir_unlink, void (IrBlock *, uint32_t));
KEEP(ir_keep_only_edge, void (IrBlock *, uint32_t));
KEEP(ir_move_edges, void (IrBlock *, IrBlock *));
KEEP(ir_split_edge, IrBlock *(IrFunc *, IrBlock *, uint32_t));
KEEP(ir_split_after, IrBlock *(IrFunc *, Instr *));
KEEP(ir_edge_into, uint32_t (const IrBlock *, uint32_t));
KEEP(ir_order_blocks, void (IrFunc *));
KEEP(ir_build_ssa, bool (IrFunc *, const Slot *, uint32_t, bool));
KEEP(ir_phi_cost, uint64_t (uint64_t, uint64_t));
KEEP(ir_phi_budget, uint64_t (const Source *));
KEEP(ir_analyse_calls, IrFunc **(Module *));
KEEP(global_set_has, bool (const GlobalSet *, const IrGlobal *));
KEEP(global_set_add, void (GlobalSet *, const IrGlobal *));
KEEP(global_set_is_empty, bool (const GlobalSet *));
KEEP(ir_merge_effects, void (Effects *, const Effects *));
KEEP(ir_add_effects, void (Effects *, const Instr *));
KEEP(ir_verify, const char *(Module *, const Instr **));
KEEP(ir_verify_func, const char *(IrFunc *, const Instr **));
KEEP(origins_follow_claims, bool (Origins *, const char *));
KEEP(origins_index, void (Origins *));
KEEP(origins_place, Span (const Origins *, Span));
KEEP(origins_move_diagnostics, void (const Origins *, Diagnostics *, uint32_t));
KEEP(origins_move_sites, void (const Origins *, Module *));
KEEP(token_is_literal, bool (TokenKind));
KEEP(token_is_comparison, bool (TokenKind));
KEEP(token_is_binary, bool (TokenKind));
KEEP(token_ends_operand, bool (TokenKind));
KEEP(type_is_array, bool (Type));
KEEP(type_element, Type (Type));
KEEP(type_in, bool (Type, TypeSet));
KEEP(expr_int_value, RtInt (const Expr *));
KEEP(expr_is_literal, bool (const Expr *));
KEEP(expr_unconverted, Expr *(Expr *));
KEEP(expr_variable, Variable *(const Expr *));
KEEP(rules_print, const PrintRule *(const Rules *, TokenKind));
KEEP(language_type_name, const char *(Arena *, const Language *, Type));
KEEP(language_spelling, const char *(const Language *, TokenKind));
KEEP(language_has_type, bool (const Language *, Type));
KEEP(rule_changes, const RuleChange[]);
KEEP(language_variant, const Language *(Arena *, const Language *, RuleChanges));
KEEP(import_tree, ImportedTree (const Language *const *, RuleChanges, Diagnostics *));
KEEP(ir_form, const Language);
KEEP(ast_form, const Language);
KEEP(stored_forms, const Language *const[]);
KEEP(is_stored_form, bool (const Language *));
KEEP(ir_read, Module *(Diagnostics *));
KEEP(ir_read_written, WrittenIr (Diagnostics *));
KEEP(lower_program, Module *(const Program *, const Language *, Diagnostics *, LowerOptions));
KEEP(lowering_may_refuse, bool (const Program *, const Source *));
KEEP(opt_passes, const Pass[]);
KEEP(opt_find_pass, const Pass *(const char *));
KEEP(opt_pipeline, const Pass *const *(int));
KEEP(optimise, PassFault (Module *, const Pass *const *, bool, PassObserver));
KEEP(compilation_new, Compilation *(CompileOptions, const char *, const char *, size_t));
KEEP(compilation_free, void (Compilation *));
KEEP(compilation_advance, bool (Compilation *, Stage));
KEEP(compilation_lower_again, Module *(Compilation *, Diagnostics *));
KEEP(parser_name, Name *(Parser *, const char *, uint32_t));
KEEP(exprs_add, Exprs (Exprs, Expr *));
KEEP(stmts_add, Stmts (Stmts, Stmt *));
KEEP(declarators_add, Declarators (Declarators, Declarator *));
KEEP(arms_add, Arms (Arms, Arm *));
KEEP(ast_new_expr, Expr *(Arena *, ExprKind, Span));
KEEP(ast_literal, Expr *(Parser *, Token));
KEEP(ast_array, Expr *(Parser *, Token, Exprs, Token));
KEEP(ast_name, Expr *(Parser *, Token));
KEEP(ast_index, Expr *(Parser *, Expr *, Expr *, Token));
KEEP(ast_call, Expr *(Parser *, Token, Exprs, Token));
KEEP(ast_group, Expr *(Token, Expr *, Token));
KEEP(ast_unary, Expr *(Parser *, Token, Expr *));
KEEP(ast_binary, Expr *(Parser *, Expr *, Token, Expr *));
KEEP(ast_cast, Expr *(Parser *, Token, Token, Expr *));
KEEP(ast_conversion, Expr *(Parser *, Token, Expr *, Token));
KEEP(ast_decimals, Expr *(Parser *, Token, Expr *, Token));
KEEP(ast_declarator, Declarator *(Parser *, Token));
KEEP(ast_typed, Declarator *(Declarator *, Token));
KEEP(ast_with_brackets, Declarator *(Declarator *, Token, Expr *, Token));
KEEP(ast_with_value, Declarator *(Declarator *, Expr *));
KEEP(ast_result, Declarator *(Parser *, Token));
KEEP(ast_named, Declarator *(Parser *, Declarator *, Token));
KEEP(ast_declare, Stmt *(Parser *, Token, Declarators));
KEEP(ast_declare_one, Stmt *(Parser *, Token, Declarator *));
KEEP(ast_declare_together, Stmt *(Parser *, Token, Declarators, Exprs));
KEEP(ast_function, Stmt *(Parser *, Token, Declarator *, Token, Declarators, Block));
KEEP(ast_main_block, Stmt *(Parser *, Token, Block));
KEEP(ast_program, void (Parser *, Stmts));
KEEP(ast_script, void (Parser *, Stmts));
KEEP(ast_block, Block (Token, Stmts, Token));
KEEP(ast_case_body, Block (Token, Stmts));
KEEP(ast_assign, Stmt *(Parser *, Expr *, Token, Expr *));
KEEP(ast_assign_chain, Stmt *(Parser *, Exprs, Expr *));
KEEP(ast_assign_together, Stmt *(Parser *, Exprs, Exprs));
KEEP(ast_call_statement, Stmt *(Parser *, Expr *));
KEEP(ast_print, Stmt *(Parser *, Token, Exprs, Token));
KEEP(ast_read, Stmt *(Parser *, Token, Exprs, Token));
KEEP(ast_typed_read, Stmt *(Parser *, Token, Token, Expr *, Token));
KEEP(ast_arm, Arm *(Parser *, Token, Expr *, Block));
KEEP(ast_split_else_if, Arm *(Parser *, Token, Token, Expr *, Block));
KEEP(ast_if, Stmt *(Parser *, Arms));
KEEP(ast_switch, Stmt *(Parser *, Token, Expr *, Arms, Token));
KEEP(ast_while, Stmt *(Parser *, Token, Expr *, Block));
KEEP(ast_do_while, Stmt *(Parser *, Token, Block, Expr *, Token));
KEEP(ast_for, Stmt *(Parser *, Token, Stmt *, Expr *, Stmt *, Block));
KEEP(ast_jump, Stmt *(Parser *, Token));
KEEP(ast_return, Stmt *(Parser *, Token, Expr *));
KEEP(ast_counter, Counting *(Parser *, Token));
KEEP(ast_declared_counter, Counting *(Parser *, Declarator *));
KEEP(ast_range, Counting *(Counting *, Expr *, Expr *, Expr *));
KEEP(ast_inclusive, Counting *(Counting *));
KEEP(ast_count, Stmt *(Parser *, Token, Counting *, Block));
KEEP(ast_nonstandard_bare_program, void (Parser *, Stmts));
KEEP(ast_nonstandard_range, Counting *(Parser *, Counting *, Token, Expr *, Expr *, Expr *));
KEEP(ast_nonstandard_declare, Stmt *(Parser *, Token, Declarators));
KEEP(lexer_begin, void (Lexer *, Parser *));
KEEP(lexer_next, void (Lexer *, Token *));
KEEP(lexer_classify, TokenKind (const Language *, const char *));
KEEP(lexer_span, Span (const Lexer *));
KEEP(lexer_starts_line, bool (const Lexer *));
KEEP(lexer_comment, void (Lexer *));
KEEP(lexer_int, TokenKind (Lexer *));
KEEP(lexer_float, TokenKind (Lexer *));
KEEP(lexer_decimals, TokenKind (Lexer *));
KEEP(lexer_quoted, TokenKind (Lexer *));
KEEP(lexer_last_token, TokenKind (Lexer *, TokenKind));
KEEP(lexer_nonstandard, TokenKind (Lexer *, TokenKind));
KEEP(lexer_malformed_name, TokenKind (Lexer *));
KEEP(lexer_malformed_number, TokenKind (Lexer *));
KEEP(lexer_stray_character, TokenKind (Lexer *));
KEEP(lexer_colour_code, void (Lexer *));
KEEP(lexer_foreign_comment, bool (Lexer *));
KEEP(lexer_block_comment, void (Lexer *));
KEEP(lexer_foreign_brace, TokenKind (Lexer *));
KEEP(lexer_literal, Expr *(Lexer *, ExprKind, Type));
KEEP(lexer_span_of, Span (const Lexer *, const unsigned char *, const unsigned char *));
KEEP(lexer_clean_pasted_text, void (Lexer *));
KEEP(lexer_pass_pasted_text, void (Lexer *));
KEEP(quote_at, size_t (const unsigned char *, char *));
KEEP(closing_quote, const unsigned char *(const unsigned char *, const unsigned char *));
KEEP(educ_version, const char[]);
KEEP(educ_build_id, const char[]);
KEEP(builtin_languages, const Language *const[]);

// Types.
void takes_types(ArenaChunk *, Arena *, TableSlot *, Table *, TableCursor *, RtInt *, RtBits *,
    Rt *, RtAt *, RtKind *, RtString *, RtArray *, RtFloatText *, RtStyle *, RtFormat *, RtSite *,
    RtLocale *, RtColor *, RtOptions *, RtProgram *, RtMessage *, RtSink *, Text *, Message *,
    Say *, Span *, Edit *, Position *, Encoding *, Source *, Severity *, Note *, Spans *,
    Diagnostics *, Diagnostic *, DiagMark *, DiagStyle *, IrType *, Op *, OpTrait *, OpInfo *,
    Mode *, Instr *, IrBlock *, IrFunc *, Module *, IrGlobal *, Edge *, GlobalSet *, Effects *,
    Slot *, Claim *, NodeOrigin *, Origins *, TokenKind *, Name *, Token *, Type *, TypeSet *,
    Expr *, Stmt *, Function *, Variable *, ExprKind *, ExprFlag *, Declarator *, Block *, Arm *,
    FormatPiece *, StmtKind *, Counting *, Returns *, Storage *, Program *, ScopeRule *,
    ArrayPassing *, ArrayResults *, QuoteRule *, Operands *, OperatorRule *, PrintRule *,
    FormatRule *, EntryRule *, Rules *, Lexer *, Grammar *, Printer *, TokenCategory *, Syntax *,
    Language *, RuleChange *, RuleChanges *, ImportedTree *, WrittenIr *, LowerOptions *, Pass *,
    PassObserver *, PassFault *, Stage *, CompileOptions *, Compilation *, Precedence *, Layout *,
    Forms *, Parser *, Exprs *, Stmts *, Declarators *, Arms *, ParseState *, ActionKind *,
    ParseAction *, Pasted *, PluginTable *, Plugin *);

// Fields.
int use(int first, ...);
#define FIELDS(T, ...) { T *x = 0; total += sizeof use(0, __VA_ARGS__); }
static size_t count_fields(void) {
    size_t total = 0;
    FIELDS(struct Arena, x->next, x->left, x->chunks, x->spare, x->total, x->exhausted)
    FIELDS(struct TableSlot, x->item, x->hash)
    FIELDS(struct Table, x->slots, x->count, x->capacity)
    FIELDS(struct TableCursor, x->table, x->hash, x->index)
    FIELDS(struct RtAt, x->rt, x->site, x->depth)
    FIELDS(struct RtString, x->references, x->length, x->capacity, x->bytes)
    FIELDS(struct RtArray, x->references, x->length, x->capacity, x->kind)
    FIELDS(struct RtStyle, x->float_text, x->true_text, x->false_text, x->other_true_text,
        x->int_name, x->default_char)
    FIELDS(struct RtFormat, x->conversion, x->left, x->zeros, x->wide, x->width, x->precision)
    FIELDS(struct RtSite, x->start, x->length, x->name_length, x->caller)
    FIELDS(struct RtOptions, x->locale, x->color, x->json, x->milliseconds, x->mebibytes,
        x->printable)
    FIELDS(struct RtProgram, x->file, x->source, x->source_length, x->sites, x->style, x->options)
    FIELDS(struct RtSink, x->put, x->context)
    FIELDS(struct Text, x->arena, x->bytes, x->length, x->capacity)
    FIELDS(struct Say, x->message, x->first, x->second, x->third, x->fourth)
    FIELDS(struct Span, x->start, x->end)
    FIELDS(struct Edit, x->span, x->text)
    FIELDS(struct Position, x->line, x->column)
    FIELDS(struct Source, x->arena, x->name, x->text, x->length, x->is_ascii, x->encoding,
        x->line_end, x->line_starts, x->characters_before)
    FIELDS(struct Note, x->text, x->span, x->has_span)
    FIELDS(struct Diagnostic, x->list, x->severity, x->message, x->order, x->span, x->text,
        x->notes, x->edits, x->is_guess)
    FIELDS(struct Diagnostics, x->arena, x->source, x->locale, x->strict, x->silenced, x->doubts,
        x->all, x->errors, x->warnings)
    FIELDS(struct DiagMark, x->count, x->errors, x->warnings)
    FIELDS(struct OpInfo, x->text, x->operands, x->traits)
    FIELDS(struct IrGlobal, x->name, x->type, x->index, x->initial)
    FIELDS(struct Instr, x->op, x->type, x->mode, x->id, x->site, x->count, x->args, x->next,
        x->previous, x->block, x->replacement, x->name, x->integer, x->real, x->string, x->index,
        x->global, x->callee, x->format, x->mark)
    FIELDS(struct Edge, x->to, x->index)
    FIELDS(struct IrBlock, x->first, x->last, x->out, x->out_count, x->index, x->preds, x->idom,
        x->preorder, x->subtree)
    FIELDS(struct GlobalSet, x->bits)
    FIELDS(struct Effects, x->reads, x->writes, x->changes, x->stores, x->may_fail)
    FIELDS(struct IrFunc, x->module, x->name, x->index, x->site, x->result, x->params, x->blocks,
        x->preorder, x->preorder_capacity, x->next_id, x->effects, x->cycle, x->callers,
        x->is_recursive, x->is_reachable)
    FIELDS(struct Module, x->arena, x->scratch, x->source, x->style, x->int_type, x->float_type,
        x->funcs, x->globals, x->sites, x->start, x->constants, x->spare_blocks,
        x->spare_block_count, x->phi_operands)
    FIELDS(struct Slot, x->name, x->initial)
    FIELDS(struct Claim, x->from, x->to)
    FIELDS(struct NodeOrigin, x->listed, x->place, x->claim, x->is_word)
    FIELDS(struct Origins, x->listing, x->shown, x->all, x->comments, x->by_span, x->by_start)
    FIELDS(struct Name, x->text, x->length, x->mentions, x->reported, x->variable, x->elsewhere,
        x->function, x->missing)
    FIELDS(struct Token, x->kind, x->span, x->name, x->literal)
    FIELDS(struct Expr, x->kind, x->type, x->op, x->flags, x->height, x->span, x->focus, x->next,
        x->magnitude, x->real.value, x->real.digits, x->string.bytes, x->string.length,
        x->elements.first, x->elements.count, x->name, x->variable, x->callee, x->arguments,
        x->left, x->right, x->operand, x->decimals)
    FIELDS(struct Declarator, x->name, x->span, x->type_span, x->brackets, x->type, x->length,
        x->value, x->variable, x->next)
    FIELDS(struct Block, x->first, x->span)
    FIELDS(struct Arm, x->test, x->body, x->keyword, x->split_if, x->next)
    FIELDS(struct FormatPiece, x->text, x->length, x->format, x->argument, x->next)
    FIELDS(struct Counting, x->counter, x->declared, x->start, x->limit, x->step, x->inclusive,
        x->step_before_limit, x->body)
    FIELDS(struct Stmt, x->kind, x->is_unreachable, x->span, x->next, x->function, x->declare.first,
        x->declare.together, x->assign.targets, x->assign.values, x->assign.compound, x->value,
        x->io.arguments, x->io.format, x->io.keyword, x->io.stated_type, x->io.type_span,
        x->branch.subject, x->branch.arms, x->loop.condition, x->loop.start, x->loop.update,
        x->loop.body, x->count)
    FIELDS(struct Function, x->name, x->span, x->parameters, x->result, x->body, x->returns,
        x->is_entry, x->is_implicit, x->index, x->parameter_count, x->variable_count, x->calls)
    FIELDS(struct Variable, x->name, x->span, x->type, x->storage, x->index, x->owner, x->grows,
        x->elements_written, x->varies, x->starts_differently, x->takes_input, x->is_an_index,
        x->last_read, x->last_write, x->set_at, x->longest, x->open_depth, x->latest, x->shadowed,
        x->next_elsewhere)
    FIELDS(struct Program, x->top, x->functions, x->declarators, x->comments, x->ignored,
        x->has_gaps, x->languages, x->entry, x->variables, x->global_count, x->most_phis,
        x->most_phi_operands)
    FIELDS(struct OperatorRule, x->operators, x->one, x->other, x->operands)
    FIELDS(struct PrintRule, x->between, x->after, x->takes_none, x->takes_many)
    FIELDS(struct FormatRule, x->d, x->u, x->c, x->f, x->s, x->reads)
    FIELDS(struct EntryRule, x->results, x->takes_arguments, x->comes_last, x->can_be_called)
    FIELDS(struct Rules, x->int_bits, x->float_bits, x->scope, x->short_circuit,
        x->functions_in_any_order, x->entry, x->arrays, x->array_results, x->arrays_grow,
        x->element_passes_array, x->stores, x->casts, x->chars_are_bytes, x->bare_letters,
        x->operators, x->signed_types, x->negated_types, x->conditions, x->counters, x->print,
        x->print_line, x->formats, x->float_text, x->true_text, x->false_text, x->default_char)
    FIELDS(struct TokenCategory, x->name, x->kinds, x->word, x->is_prefix)
    FIELDS(struct Syntax, x->scan, x->grammar, x->spellings, x->categories, x->other_true,
        x->comment, x->ignores_case, x->longest_name, x->quotes, x->line_end_ends_statement,
        x->may_be_empty, x->read_names_type)
    FIELDS(struct Language, x->id, x->title, x->extensions, x->syntax, x->rules, x->printer)
    FIELDS(struct RuleChange, x->rule, x->value, x->apply, x->setting)
    FIELDS(struct ImportedTree, x->program, x->language, x->origins)
    FIELDS(struct WrittenIr, x->module, x->spans)
    FIELDS(struct LowerOptions, x->wraps, x->checks_time, x->marks)
    FIELDS(struct Pass, x->name, x->summary, x->on_func, x->on_module)
    FIELDS(struct PassObserver, x->before, x->after, x->context)
    FIELDS(struct PassFault, x->problem, x->pass, x->culprit)
    FIELDS(struct CompileOptions, x->language, x->languages, x->changes, x->only_shows_ir,
        x->locale, x->strict, x->silenced, x->lower, x->passes, x->verifies_passes, x->observer,
        x->exhausted)
    FIELDS(struct Compilation, x->arena, x->options, x->stage, x->source, x->diagnostics,
        x->program, x->origins, x->written, x->module, x->fault)
    FIELDS(struct Precedence, x->operators, x->groups_right)
    FIELDS(struct Layout, x->indent, x->begin_alone, x->else_alone, x->tight_keywords)
    FIELDS(struct Forms, x->function, x->entry, x->parameter, x->declaration, x->variable, x->loop,
        x->count, x->declaring_count, x->cast)
    FIELDS(struct Printer, x->layout, x->precedence, x->forms, x->count_includes_limit,
        x->declares_several, x->declares_values, x->infers_types, x->assigns_together,
        x->assigns_in_chain, x->has_globals, x->assigns_globals)
    FIELDS(struct Parser, x->arena, x->language, x->diagnostics, x->names, x->program, x->returns,
        x->rejected, x->overflowed, x->has_colour_codes)
    FIELDS(struct Exprs, x->first, x->last)
    FIELDS(struct Stmts, x->first, x->last)
    FIELDS(struct Declarators, x->first, x->last)
    FIELDS(struct Arms, x->first, x->last)
    FIELDS(struct ParseAction, x->kind, x->popped, x->state, x->rule, x->symbol)
    FIELDS(struct Grammar, x->size, x->deepest, x->begin, x->feed, x->action, x->state_after,
        x->token_count, x->symbol_names, x->rule_names)
    FIELDS(struct Pasted, x->cleaned_end, x->original, x->replacement)
    FIELDS(struct Lexer, x->text, x->start, x->cursor, x->marker, x->context, x->limit, x->parser,
        x->previous, x->literal, x->open_brackets, x->open_blocks, x->ended, x->too_deep,
        x->is_in_braced_list, x->foreign_braces, x->pasted, x->pasted_passed)
    FIELDS(struct PluginTable, x->data, x->size)
    FIELDS(struct Plugin, x->version, x->shape, x->language, x->syntax, x->rules, x->layout,
        x->forms, x->allowances, x->precedence)
    return total;
}

// Constants.
const long long constants[] = {RT_BOOL, RT_CHAR, RT_I32, RT_I64, RT_F32, RT_F64, RT_STRING,
    RT_FLOAT_SHORTEST, RT_FLOAT_CUT, RT_FLOAT_FIXED, RT_LOCALE_AUTO, RT_LOCALE_EN, RT_LOCALE_PT,
    RT_COLOR_AUTO, RT_COLOR_ALWAYS, RT_COLOR_NEVER, RT_MAX_DEPTH, RT_MAX_FUNCTIONS, RT_CALL_SLOTS,
    RT_FAILURE_STATUS, RT_OVERFLOW_ABOVE, RT_OVERFLOW_BELOW, RT_NOT_A_NUMBER, RT_ZERO_DIVISOR,
    RT_NEGATIVE_EXPONENT, RT_NEGATIVE_SHIFT, RT_NOT_ASCII, RT_TEXT_NOT_INT, RT_TEXT_NOT_FLOAT,
    RT_INDEX_OUTSIDE, RT_INDEX_OF_EMPTY, RT_NEGATIVE_LENGTH, RT_TOO_MANY_ELEMENTS, RT_ZERO_STEP,
    RT_TOO_DEEP, RT_STACK_FULL, RT_OUT_OF_MEMORY, RT_MEMORY_LIMIT, RT_TIME_LIMIT, RT_OUTPUT_LIMIT,
    RT_WRITE_FAILED, RT_READ_FAILED, RT_INPUT_ENDED, RT_INPUT_MISFIT, RT_INPUT_RANGE, RT_AN_INTEGER,
    RT_A_NUMBER, RT_A_BOOLEAN, RT_A_CHARACTER, RT_SOME_TEXT, RT_THIS_TEXT, RT_RUNTIME_ERROR,
    RT_CALLED_AT, RT_CALLED_OFTEN, RT_CALLS_CYCLE, RT_CALLS_OMITTED, RT_MESSAGE_COUNT, MSG_ERROR,
    MSG_WARNING, MSG_FIXED, MSG_HELP, MSG_OR, MSG_AND, MSG_WRITE_THIS, MSG_PERHAPS_THIS,
    MSG_DID_YOU_MEAN, MSG_TOO_MANY_ERRORS, MSG_TOO_MANY_WARNINGS, MSG_EMPTY_FILE, MSG_ACCENTED_NAME,
    MSG_RENAME_EVERYWHERE, MSG_ACCENTED_KEYWORD, MSG_NAME_START, MSG_UNDERSCORE_IN_NAME,
    MSG_NAME_TOO_LONG, MSG_BARE_POINT, MSG_EXPONENT, MSG_MALFORMED_NUMBER, MSG_NAMES_AND_NUMBERS,
    MSG_UNCLOSED_TEXT, MSG_UNKNOWN_ESCAPE, MSG_KNOWN_ESCAPES, MSG_CHAR_NOT_ASCII,
    MSG_NOT_ONE_CHARACTER, MSG_STRAY_CHARACTER, MSG_COLOUR_CODE, MSG_COPY_WITHOUT_COLOUR,
    MSG_EXPECTED, MSG_THE_END_OF_FILE, MSG_THE_RESERVED_WORD, MSG_A_NAME, MSG_AN_INTEGER,
    MSG_A_VALUE, MSG_A_TYPE, MSG_A_STATEMENT, MSG_AN_OPERATOR, MSG_OWN_ELSE_IF, MSG_VALUE_COUNT,
    MSG_MISSING_SEMICOLON, MSG_EXTRA_SEMICOLON, MSG_MISSING_CLOSER, MSG_MISSING_OPENER,
    MSG_MISSING_BRACKETS, MSG_CLOSES_NOTHING, MSG_BRACKET_OPENED_HERE, MSG_MISSING_BEGIN,
    MSG_MISSING_END, MSG_MISSING_BLOCK, MSG_MISSING_END_PROGRAM, MSG_BLOCK_OPENED_HERE,
    MSG_MISSPELT_KEYWORD, MSG_RESERVED_AS_NAME, MSG_CHOOSE_ANOTHER_NAME, MSG_COMMA_FOR_POINT,
    MSG_ASSIGN_FOR_EQUAL, MSG_FOREIGN_SPELLING, MSG_REST_DIFFERS, MSG_FOREIGN_ABSENT,
    MSG_REMAINDER_BY_HAND, MSG_POWER_BY_HAND, MSG_JUMP_BY_HAND, MSG_LOGIC_BY_BITS, MSG_NO_SHORTHAND,
    MSG_FOREIGN_COMMENT, MSG_FOREIGN_BRACES, MSG_OTHER_LANGUAGE, MSG_OR_RENAME_FILE,
    MSG_NESTED_TOO_DEEP, MSG_EXPRESSION_TOO_LONG, MSG_SPLIT_EXPRESSION, MSG_PASTED_SYMBOL,
    MSG_PASTED_INVISIBLE, MSG_TYPOGRAPHIC_QUOTES, MSG_SINGLE_QUOTED_STRING, MSG_OTHER_SPELLING,
    MSG_OMITTED_SEMICOLON, MSG_SPLIT_ELSE_IF, MSG_BARE_PROGRAM, MSG_STEP_BEFORE_LIMIT,
    MSG_SEVERAL_DECLARED, MSG_DECLARED_WITH_VALUE, MSG_UNDECLARED, MSG_UNDECLARED_FUNCTION,
    MSG_WRONG_CASE, MSG_HYPHEN_IN_NAME, MSG_DECLARE_FIRST, MSG_DECLARATION_MISSPELT, MSG_USED_HERE,
    MSG_NOT_A_LOCAL_WORD, MSG_READ_LIKE_THIS, MSG_NO_FORMATS, MSG_NO_LENGTH_FUNCTION,
    MSG_POWER_OPERATOR, MSG_DEFINE_IT, MSG_OUT_OF_SIGHT, MSG_IN_OTHER_FUNCTION, MSG_DECLARED_LATER,
    MSG_DECLARE_OWN, MSG_IS_A_FUNCTION, MSG_IS_A_VARIABLE, MSG_IS_AN_ARRAY, MSG_DEFINED_LATER,
    MSG_AMBIGUOUS, MSG_ALREADY_DECLARED, MSG_OTHER_TYPE_BEFORE, MSG_ALREADY_DEFINED,
    MSG_DECLARE_ONCE, MSG_DECLARED_HERE, MSG_DEFINED_HERE, MSG_VOID_VARIABLE, MSG_NEEDS_TYPE,
    MSG_NEEDS_LENGTH, MSG_LITERAL_LENGTH, MSG_TOO_MANY_ELEMENTS, MSG_CANNOT_STORE, MSG_CANNOT_PASS,
    MSG_CANNOT_RETURN, MSG_CANNOT_HOLD, MSG_MUST_BE_INT, MSG_AN_INDEX, MSG_A_LENGTH, MSG_A_COUNTER,
    MSG_A_BOUND, MSG_CONVERT_IT, MSG_QUOTES_MATTER, MSG_MIXED_ELEMENTS, MSG_EMPTY_ARRAY_TYPE,
    MSG_NOT_A_CONDITION, MSG_COMPARE_IT, MSG_BAD_OPERANDS, MSG_BAD_OPERAND, MSG_JOIN_WITH,
    MSG_NEGATE_A_CONDITION, MSG_WHOLE_CONDITIONS, MSG_JOINS_TEXT_ONLY, MSG_NO_TEXT_VARIABLES,
    MSG_ARRAY_OR_ELEMENT, MSG_ONE_CHARACTER_ONLY, MSG_MAKE_IT_TEXT, MSG_ONE_AT_A_TIME,
    MSG_CHAINED_COMPARISON, MSG_TWO_COMPARISONS, MSG_BRACKET_EACH, MSG_BAD_CAST, MSG_NOT_AN_ARRAY,
    MSG_INT_TOO_LARGE, MSG_COMMA_SPLITS_NUMBER, MSG_FLOAT_TOO_LARGE, MSG_NO_RESULT,
    MSG_ARGUMENT_COUNT, MSG_MISSING_RETURN, MSG_ENDS_HERE, MSG_RETURN_NEEDS_VALUE,
    MSG_RETURN_HAS_VALUE, MSG_NO_ENTRY, MSG_ENTRY_RESULT, MSG_ENTRY_PARAMETERS, MSG_ENTRY_ARGUMENTS,
    MSG_AFTER_ENTRY, MSG_ENTRY_CALLED, MSG_TOO_MANY_FUNCTIONS, MSG_TOO_MANY_PARAMETERS,
    MSG_TOO_COMPLEX, MSG_OUTSIDE_LOOP, MSG_SWITCH_TYPE, MSG_CASE_LITERAL, MSG_CASE_REPEATED,
    MSG_FIRST_CASE, MSG_NEEDS_A_VALUE, MSG_TAKES_ONE_VALUE, MSG_USE_A_FORMAT,
    MSG_READ_NEEDS_NO_FORMAT, MSG_NEEDS_A_TARGET, MSG_NOT_A_TARGET, MSG_QUOTED_TARGET,
    MSG_PROMPT_FIRST, MSG_READ_ARRAY, MSG_READ_TYPE, MSG_STRAY_PERCENT, MSG_NO_SUCH_CONVERSION,
    MSG_FIELD_TOO_WIDE, MSG_FORMAT_COUNT, MSG_FORMAT_TYPE, MSG_USE_CONVERSION, MSG_LENGTH_LEFT_OUT,
    MSG_PARAMETER_LENGTH, MSG_ELEMENT_AS_ARRAY, MSG_BARE_LETTER, MSG_NEVER_USED, MSG_NEVER_READ,
    MSG_NEVER_CALLED, MSG_UNREACHABLE, MSG_INTEGER_DIVISION, MSG_INDEX_OUTSIDE, MSG_INDEX_OF_EMPTY,
    MSG_INDEX_NEGATIVE, MSG_ZERO_DIVISOR, MSG_UNCHANGING_CONDITION, MSG_NO_SHORT_CIRCUIT,
    MSG_CHAIN_IS_LEGAL, MSG_JOINED_TOO_EARLY, MSG_LOST_WRITE, MSG_SHARED_VARIABLE,
    MSG_USE_OR_REMOVE, MSG_CALL_OR_REMOVE, MSG_JUMPS_AWAY, MSG_EVERY_ARM_LEAVES,
    MSG_LOOP_NEVER_FINISHES, MSG_MOVE_OR_REMOVE, MSG_KEEP_THE_FRACTION, MSG_INDEXES_START_AT_ZERO,
    MSG_DIVISION_WILL_FAIL, MSG_DIVISION_GIVES_NO_NUMBER, MSG_CHANGE_IT, MSG_RUNS_ANYWAY,
    MSG_TEST_IT_FIRST, MSG_ARRAYS_ARE_COPIED, MSG_RETURN_THE_ARRAY, MSG_CALL_OVERWRITES,
    MSG_ONLY_PARAMETERS_ARE_OWN, MSG_IR_EXPECTED, MSG_IR_LITERALLY, MSG_IR_LINE_END, MSG_IR_A_NAME,
    MSG_IR_A_NUMBER, MSG_IR_A_TYPE, MSG_IR_AN_OPERAND, MSG_IR_AN_OPERATION, MSG_IR_AN_ESCAPE,
    MSG_IR_A_FORMAT, MSG_IR_A_LABEL, MSG_IR_A_BLOCK_END, MSG_IR_VERSION, MSG_IR_BAD_CONSTANT,
    MSG_IR_UNDEFINED, MSG_IR_REDEFINED, MSG_IR_FAR_SITE, MSG_IR_MANY_PARAMETERS, MSG_IR_BAD_PHI,
    MSG_IR_NO_START, MSG_IR_ILL_FORMED, MSG_IR_START_CALLED, MSG_IR_EXPECT_CONSTANT,
    MSG_IR_LONG_CHAIN, MSG_NEEDS_PROGRAM_TEXT, MSG_IR_HAS_NO_RULES, MSG_AST_NOT_JSON,
    MSG_AST_VERSION, MSG_AST_PATH, MSG_AST_EXPECTED, MSG_AST_MISSING_KEY, MSG_AST_LACKS,
    MSG_AST_MISPLACED, MSG_AST_NO_ENTRY, MSG_AST_TOO_DEEP, MSG_AST_FAR_SPANS, MSG_AST_AN_OBJECT,
    MSG_AST_A_LIST, MSG_AST_SOME_ITEMS, MSG_AST_A_STRING, MSG_AST_NO_NUL, MSG_AST_DIGITS,
    MSG_AST_A_CHARACTER, MSG_AST_A_TARGET, MSG_AST_A_PART, MSG_AST_A_SPAN, MSG_PASS_SCCP,
    MSG_PASS_SIMPLIFY, MSG_PASS_GVN, MSG_PASS_DCE, MSG_PASS_CFG, MSG_PASS_COPIES, MSG_PASS_INLINE,
    MSG_PASS_PROMOTE, MSG_PASS_GLOBALS, MSG_PASS_LICM, MSG_PASS_RANGE, MSG_PASS_VERSION,
    MSG_PASS_SELECT, MSG_ABOUT_FORMAT, MSG_WRONG_FORMAT, MSG_NO_ASSEMBLY, MSG_VIEW_PLACE,
    MSG_VIEW_ACTION, MSG_VIEW_STACK, MSG_VIEW_SHIFT, MSG_VIEW_REDUCE, MSG_VIEW_ACCEPT,
    MSG_VIEW_REJECT, MSG_VIEW_SUPPLIED, MSG_VIEW_PROGRAM, MSG_VIEW_FUNCTION, MSG_VIEW_BLOCK,
    MSG_VIEW_LINES, MSG_VIEW_LOCAL, MSG_VIEW_PARAMETER, MSG_VIEW_GLOBAL, MSG_VIEW_READ,
    MSG_VIEW_WRITTEN, MSG_VIEW_UPDATED, MSG_VIEW_REDECLARED, MSG_VIEW_CALLED, MSG_VIEW_FROM,
    MSG_VIEW_TO, MSG_VIEW_DOMINATOR, MSG_VIEW_LOOP, MSG_VIEW_BLOCKS, MSG_VIEW_LATCHES,
    MSG_VIEW_INSIDE, MSG_VIEW_YES, MSG_VIEW_NO, MSG_VIEW_PASS, MSG_VIEW_NO_PASSES,
    MSG_VIEW_NO_CHANGES, MSG_UNKNOWN_FLAG, MSG_MISSPELT_FLAG, MSG_FLAG_NEEDS_VALUE,
    MSG_FLAG_TAKES_NO_VALUE, MSG_WRONG_CHOICE, MSG_WRONG_COUNT, MSG_WRONG_NUMBER, MSG_FLAGS_CLASH,
    MSG_NO_FILE_GIVEN, MSG_ONE_FILE_ONLY, MSG_TAKES_NO_FILE, MSG_ARGUMENTS_UNUSED,
    MSG_UNKNOWN_EXTENSION, MSG_CANNOT_READ, MSG_CANNOT_WRITE, MSG_CANNOT_PRINT,
    MSG_SOURCE_TOO_LARGE, MSG_BINARY_FILE, MSG_FOREIGN_FILE, MSG_OUTPUT_IS_INPUT,
    MSG_OUTPUT_IS_SOURCE, MSG_EXECUTABLE_TO_TERMINAL, MSG_CANNOT_REWRITE_STREAM,
    MSG_CHANGED_MEANWHILE, MSG_NO_SUCH_FILE, MSG_IS_A_FOLDER, MSG_NOT_ALLOWED, MSG_READ_ONLY_DISK,
    MSG_DISK_FULL, MSG_OVER_SIZE_LIMIT, MSG_NO_MEMORY, MSG_LONG_PATH, MSG_NOT_A_PROGRAM,
    MSG_NO_C_COMPILER, MSG_INTERPRETING_INSTEAD, MSG_INTERPRETING_LARGE, MSG_CANNOT_START,
    MSG_C_COMPILER_BROKEN, MSG_C_COMPILER_KILLED, MSG_C_REJECTED, MSG_NO_WORKSPACE, MSG_VERBATIM,
    MSG_INTERRUPTED, MSG_BROKEN_IR, MSG_TIME_READ, MSG_TIME_PARSE, MSG_TIME_CHECK, MSG_TIME_LOWER,
    MSG_TIME_OPTIMISE, MSG_TIME_VIEW, MSG_TIME_EMIT_C, MSG_TIME_CC, MSG_TIME_TOTAL,
    MSG_NOTHING_TO_FIX, MSG_NO_SURE_FIX, MSG_ONE_REPAIR, MSG_MANY_REPAIRS, MSG_REPAIRS_SAVED,
    MSG_REPAIRS_NOT_SAVED, MSG_WRONG_PROGRAM, MSG_RIGHT_PROGRAM, MSG_UNKNOWN_CODE,
    MSG_MISSPELT_CODE, MSG_ONE_CODE_ONLY, MSG_COLUMN_LANGUAGE, MSG_COLUMN_EXTENSIONS,
    MSG_HELP_INTRO, MSG_HELP_FLAGS, MSG_HELP_OTHER_FLAGS, MSG_HELP_USAGE, MSG_HELP_OWN_FLAGS,
    MSG_DETAILS_RUN, MSG_DETAILS_CHECK, MSG_DETAILS_FIX, MSG_DETAILS_EXPLAIN, MSG_DETAILS_EMIT,
    MSG_DETAILS_LANGUAGES, MSG_HELP_STATUS, MSG_USAGE_RUN, MSG_USAGE_CHECK, MSG_USAGE_EMIT,
    MSG_USAGE_FIX, MSG_USAGE_EXPLAIN, MSG_ABOUT_RUN, MSG_ABOUT_CHECK, MSG_ABOUT_EMIT, MSG_ABOUT_FIX,
    MSG_ABOUT_EXPLAIN, MSG_ABOUT_LANGUAGES, MSG_ABOUT_HELP, MSG_ABOUT_VERSION, MSG_VALUE_FILE,
    MSG_VALUE_NAME, MSG_VALUE_LIST, MSG_VALUE_PROGRAM, MSG_VALUE_SECONDS, MSG_VALUE_MIB,
    MSG_VALUE_BYTES, MSG_ABOUT_LANG, MSG_ABOUT_OUTPUT, MSG_ABOUT_LEVEL, MSG_ABOUT_PASSES,
    MSG_ABOUT_BACKEND, MSG_ABOUT_CC, MSG_ABOUT_STRICT, MSG_VALUE_CODES, MSG_ABOUT_NO_WARN,
    MSG_ABOUT_OVERFLOW, MSG_ABOUT_TIME_LIMIT, MSG_ABOUT_MEMORY_LIMIT, MSG_ABOUT_OUTPUT_LIMIT,
    MSG_ABOUT_TIME, MSG_ABOUT_LOCALE, MSG_ABOUT_COLOR, MSG_ABOUT_DIAGNOSTICS, MSG_ABOUT_WRITE,
    MSG_USAGE_REPORT, MSG_ABOUT_REPORT, MSG_DETAILS_REPORT, MSG_REPORT_NEEDS_OUTPUT,
    MSG_TOO_LARGE_FOR_PAGE, MSG_USAGE_FMT, MSG_ABOUT_FMT, MSG_DETAILS_FMT, MSG_NOT_FORMATTED,
    MSG_FORMAT_SEVERAL, MSG_CANNOT_FORMAT, MSG_LINEUP_RULES, MSG_LINEUP_PRECEDENCE,
    MSG_LINEUP_PRECEDENCE_NOTE, MSG_LINEUP_WORDS, MSG_LINEUP_CONSTRUCTS, MSG_LINEUP_EXTENSION,
    MSG_LINEUP_INT_BITS, MSG_LINEUP_FLOAT_BITS, MSG_LINEUP_SCOPE, MSG_LINEUP_GLOBALS,
    MSG_LINEUP_FUNCTIONS, MSG_LINEUP_ARRAYS, MSG_LINEUP_GROWTH, MSG_LINEUP_SHORT_CIRCUIT,
    MSG_LINEUP_CONDITIONS, MSG_LINEUP_STORES, MSG_LINEUP_CASTS, MSG_LINEUP_LIMIT,
    MSG_LINEUP_FLOAT_TEXT, MSG_LINEUP_CASE, MSG_LINEUP_YES, MSG_LINEUP_NO, MSG_LINEUP_ANY,
    MSG_LINEUP_BLOCK, MSG_LINEUP_FUNCTION, MSG_LINEUP_PROGRAM, MSG_LINEUP_ANY_ORDER,
    MSG_LINEUP_DEFINED_FIRST, MSG_LINEUP_BY_VALUE, MSG_LINEUP_BY_REFERENCE, MSG_LINEUP_SHORTEST,
    MSG_LINEUP_CUT, MSG_LINEUP_FIXED, MSG_LINEUP_INT, MSG_LINEUP_FLOAT, MSG_LINEUP_BOOL,
    MSG_LINEUP_CHAR, MSG_LINEUP_STRING, MSG_LINEUP_VOID, MSG_LINEUP_TRUE, MSG_LINEUP_FALSE,
    MSG_LINEUP_LOGIC, MSG_LINEUP_EQUALITY, MSG_LINEUP_DIVISION, MSG_LINEUP_REMAINDER,
    MSG_LINEUP_POWER, MSG_LINEUP_BITS, MSG_LINEUP_BREAK, MSG_LINEUP_CONTINUE, MSG_LINEUP_JOIN,
    MSG_LINEUP_COMMENT, MSG_LINEUP_VARIABLE, MSG_LINEUP_ARRAY, MSG_LINEUP_INCREMENT,
    MSG_LINEUP_CAST, MSG_LINEUP_READ, MSG_LINEUP_PRINT, MSG_LINEUP_ELSE_IF, MSG_LINEUP_SWITCH,
    MSG_LINEUP_WHILE, MSG_LINEUP_DO_WHILE, MSG_LINEUP_COUNT, MSG_USAGE_TRACE, MSG_ABOUT_TRACE,
    MSG_DETAILS_TRACE, MSG_ABOUT_STDIN, MSG_ABOUT_STEPS, MSG_VALUE_COUNT_OF_STEPS,
    MSG_AWAITING_INPUT, MSG_TRACE_OUT_OF_STEPS, MSG_TRACE_OUT_OF_ROOM, MSG_DESK_STEP, MSG_DESK_LINE,
    MSG_DESK_STATEMENT, MSG_DESK_OUTCOME, MSG_DESK_VARIABLES, MSG_DESK_OUTPUT, MSG_DESK_TRUE,
    MSG_DESK_FALSE, MSG_DESK_CALLS, MSG_DESK_BACK, MSG_DESK_RETURNS, MSG_DESK_READS,
    MSG_DESK_SAME_ARRAY, MSG_PAGE_SOURCE, MSG_PAGE_STAGES, MSG_PAGE_LANGUAGE, MSG_PAGE_DARK,
    MSG_PAGE_SMALLER, MSG_PAGE_LARGER, MSG_PAGE_KEYS_LISTS, MSG_PAGE_KEYS_STEPS, MSG_PAGE_MARKED,
    MSG_PAGE_NOT_REACHED, MSG_PAGE_TOO_LARGE, MSG_PAGE_MESSAGES, MSG_PAGE_TOKENS, MSG_PAGE_PARSE,
    MSG_PAGE_AST, MSG_PAGE_SYMBOLS, MSG_PAGE_IR, MSG_PAGE_PASSES, MSG_PAGE_CFG, MSG_PAGE_C,
    MSG_PAGE_RUN, MSG_PAGE_ABOUT_MESSAGES, MSG_PAGE_ABOUT_TOKENS, MSG_PAGE_ABOUT_PARSE,
    MSG_PAGE_ABOUT_AST, MSG_PAGE_ABOUT_SYMBOLS, MSG_PAGE_ABOUT_IR, MSG_PAGE_ABOUT_PASSES,
    MSG_PAGE_ABOUT_CFG, MSG_PAGE_ABOUT_C, MSG_PAGE_ERROR, MSG_PAGE_WARNING, MSG_PAGE_LINE,
    MSG_PAGE_FIX_INSERT, MSG_PAGE_FIX_REPLACE, MSG_PAGE_FIX_REMOVE, MSG_PAGE_EXPLAIN, MSG_PAGE_STEP,
    MSG_PAGE_STEPS, MSG_PAGE_STEP_OF, MSG_PAGE_FIRST, MSG_PAGE_BACK, MSG_PAGE_FORWARD,
    MSG_PAGE_LAST, MSG_PAGE_PLAY, MSG_PAGE_STACK, MSG_PAGE_AHEAD, MSG_PAGE_ACTION_SHIFT,
    MSG_PAGE_ACTION_REDUCE, MSG_PAGE_ACTION_ACCEPT, MSG_PAGE_ACTION_ERROR, MSG_PAGE_DID_SHIFT,
    MSG_PAGE_DID_REDUCE, MSG_PAGE_DID_ACCEPT, MSG_PAGE_DID_ERROR, MSG_PAGE_DRAWING, MSG_PAGE_LIST,
    MSG_PAGE_ZOOM_IN, MSG_PAGE_ZOOM_OUT, MSG_PAGE_ZOOM_FIT, MSG_PAGE_NO_DOT, MSG_PAGE_DOT_TOO_LARGE,
    MSG_PAGE_DOT_FAILED, MSG_PAGE_DOMINATOR, MSG_PAGE_IN_LOOP, MSG_PAGE_SCOPE_PROGRAM,
    MSG_PAGE_SCOPE_FUNCTION, MSG_PAGE_SCOPE_BLOCK, MSG_PAGE_STORAGE_GLOBAL, MSG_PAGE_STORAGE_LOCAL,
    MSG_PAGE_STORAGE_PARAMETER, MSG_PAGE_STORAGE_FUNCTION, MSG_PAGE_ACCESS_DECLARE,
    MSG_PAGE_ACCESS_READ, MSG_PAGE_ACCESS_WRITE, MSG_PAGE_ACCESS_UPDATE, MSG_PAGE_ACCESS_CALL,
    MSG_PAGE_OPTIMISED, MSG_PAGE_UNOPTIMISED, MSG_PAGE_NO_PASSES, MSG_PAGE_MEMORY, MSG_PAGE_OUTPUT,
    MSG_PAGE_LINE_IR, MSG_PAGE_LINE_C, MSG_PAGE_GLOBALS, MSG_PAGE_RESULT, MSG_PAGE_ARRAY,
    MSG_PAGE_EMPTY, MSG_PAGE_MORE_CELLS, MSG_PAGE_MORE_CALLS, MSG_PAGE_RAN_LINE, MSG_PAGE_NEXT_LINE,
    MSG_PAGE_TEST_TRUE, MSG_PAGE_TEST_FALSE, MSG_PAGE_ENTERS, MSG_PAGE_LEAVES, MSG_PAGE_READS,
    MSG_PAGE_FINISHED, MSG_PAGE_FAILED, MSG_PAGE_GIVE_INPUT, MSG_PAGE_STOPPED_STEPS,
    MSG_PAGE_STOPPED_SIZE, MSG_USAGE_TRANSLATE, MSG_ABOUT_TRANSLATE, MSG_DETAILS_TRANSLATE,
    MSG_ABOUT_TO, MSG_ABOUT_VERIFY, MSG_NEEDS_TARGET_LANGUAGE, MSG_VERIFIED, MSG_VERIFIED_FAILURE,
    MSG_VERIFY_OUTPUT, MSG_VERIFY_STATUS, MSG_VERIFY_UNFINISHED, MSG_INT_WIDTH, MSG_FLOAT_WIDTH,
    MSG_FLOAT_TEXT, MSG_FLOAT_TEXT_CUT, MSG_DECIMALS_DIFFER, MSG_FORMAT_DROPPED,
    MSG_READ_FORMAT_DROPPED, MSG_TRUTH_INPUT, MSG_LINE_WAITS, MSG_NO_EXIT_STATUS,
    MSG_LOOP_AT_THE_END, MSG_ZERO_STEP, MSG_NEGATIVE_COUNT, MSG_FLOAT_OPERATION_REBUILT,
    MSG_DEFAULT_CHARACTER, MSG_NO_NULL_CHARACTER, MSG_CHARACTER_RANGE, MSG_CHARACTER_TABLE,
    MSG_ARRAY_BEFORE_DECLARATION, MSG_ARRAY_ALIASED, MSG_ARRAY_STOPS_GROWING, MSG_PARAMETER_GROWS,
    MSG_LENGTH_NOT_IMPOSED, MSG_TARGET_LACKS, MSG_NO_SUCH_TYPE, MSG_LITERAL_DOES_NOT_FIT,
    MSG_ARRAY_CANNOT_MOVE, MSG_LENGTH_UNKNOWN, MSG_ENTRY_IS_CALLED, MSG_MUTUAL_RECURSION,
    MSG_RECURSION_NEEDS_FUNCTIONS, MSG_TOO_LARGE_TO_INLINE, MSG_CHANGES_CANNOT_RETURN,
    MSG_TRANSLATION_FAILS, MSG_ARRAYS, MSG_FORMATTED_INPUT, MSG_PROGRAM_ARGUMENTS, MSG_EARLY_EXIT,
    MSG_NUMBERS_FROM_TEXT, MSG_TRUNCATION, MSG_FRACTIONAL_POWERS, MSG_TEXT_COMPARISON,
    MSG_TEXT_VALUES, MSG_USAGE_COMPARE, MSG_ABOUT_COMPARE, MSG_DETAILS_COMPARE,
    MSG_ABOUT_INSTRUCTIONS, MSG_ONE_LANGUAGE_ONLY, MSG_LANGUAGE_FOR_EACH_FILE,
    MSG_COMPARE_COUNTS_INSTRUCTIONS, MSG_COMPARE_NO_INPUT, MSG_ABOUT_WITH, MSG_VALUE_RULE,
    MSG_UNKNOWN_RULE, MSG_RULE_NEEDS_VALUE, MSG_COMPARE_LANGUAGES, MSG_COMPARE_PROGRAMS,
    MSG_COMPARE_AGREE, MSG_COMPARE_OUTPUT_DIFFERS, MSG_COMPARE_ENDING_DIFFERS,
    MSG_COMPARE_UNFINISHED, MSG_COMPARE_NOT_COMPILED, MSG_COMPARE_DIFFERENCE, MSG_COMPARE_PROGRAM,
    MSG_COMPARE_PRINTS, MSG_COMPARE_LINE, MSG_COMPARE_STATEMENT, MSG_COMPARE_NO_MORE,
    MSG_COMPARE_ENDINGS, MSG_COMPARE_ENDING, MSG_COMPARE_HAS_ERRORS, MSG_COMPARE_EXITS,
    MSG_COMPARE_FAILS, MSG_COMPARE_RUNS_ON, MSG_COMPARE_PRINTS_ON, MSG_COMPARE_MEASURES,
    MSG_COMPARE_LINES, MSG_COMPARE_TOKENS, MSG_COMPARE_NODES, MSG_COMPARE_IR_BEFORE,
    MSG_COMPARE_IR_AFTER, MSG_COMPARE_CHECKS_BEFORE, MSG_COMPARE_CHECKS_AFTER,
    MSG_COMPARE_INSTRUCTIONS_RUN, MSG_COMPARE_SOURCES, MSG_COMPARE_IR, MSG_ABOUT_PLUGIN,
    MSG_PLUGIN_UNUSABLE, MSG_PLUGIN_CUT_SHORT, MSG_NOT_A_PLUGIN, MSG_PLUGIN_VERSION,
    MSG_PLUGIN_SHAPE, MSG_PLUGIN_INCOMPLETE, MSG_PLUGIN_CLASH, MSG_USAGE_NEW_LANGUAGE,
    MSG_ABOUT_NEW_LANGUAGE, MSG_DETAILS_NEW_LANGUAGE, MSG_ONE_LANGUAGE_NAME, MSG_BAD_LANGUAGE_NAME,
    MSG_LANGUAGE_NAME_TAKEN, MSG_FOLDER_EXISTS, MSG_CANNOT_MAKE_FOLDER, MSG_LANGUAGE_WRITTEN,
    MSG_DETAILS_SDK, MSG_NO_SDK, MESSAGE_COUNT, ENCODING_UTF8, ENCODING_UTF8_BOM, ENCODING_UTF16_LE,
    ENCODING_UTF16_BE, ENCODING_WINDOWS_1252, SEVERITY_ERROR, SEVERITY_WARNING, SEVERITY_FIXED,
    SEVERITY_NOTE, DIAG_PLAIN, DIAG_COLORED, DIAG_JSON, IR_VOID, IR_BOOL, IR_CHAR, IR_I32, IR_I64,
    IR_F32, IR_F64, IR_STR, IR_ARRAY, OP_CONST, OP_PARAM, OP_PHI, OP_GET, OP_SET, OP_ADD, OP_SUB,
    OP_MUL, OP_DIV, OP_REM, OP_POW, OP_NEG, OP_AND, OP_OR, OP_XOR, OP_SHL, OP_SHR, OP_NOT,
    OP_ADD_OVERFLOWS, OP_SUB_OVERFLOWS, OP_MUL_OVERFLOWS, OP_EQ, OP_NE, OP_LT, OP_LE, OP_GT, OP_GE,
    OP_SELECT, OP_CONVERT, OP_CHECK_INDEX, OP_CHECK_DIVISOR, OP_CHECK_STEP, OP_CHECK_LENGTH,
    OP_CHECK_EXPONENT, OP_CHECK_SHIFT, OP_CHECK_ASCII, OP_CHECK_DEPTH, OP_CHECK_TIME, OP_NEW,
    OP_LIST, OP_LENGTH, OP_LOAD, OP_STORE, OP_COPY, OP_FIT, OP_GROW, OP_ASSIGN, OP_GET_GLOBAL,
    OP_SET_GLOBAL, OP_CONCAT, OP_FORMAT, OP_PRINT, OP_READ, OP_SCAN, OP_EXPECT, OP_ARGUMENTS,
    OP_CALL, OP_RETAIN, OP_RELEASE, OP_MARK, OP_JUMP, OP_BRANCH, OP_RETURN, OP_COUNT, PURE, READS,
    EFFECT, FAILS, GUARDED, COMMUTES, ENDS_BLOCK, ANY, MODE_PLAIN, MODE_CHECKED, MODE_WRAP,
    MODE_EXACT, TOKEN_EOF, TOKEN_NAME, TOKEN_INT_LITERAL, TOKEN_FLOAT_LITERAL, TOKEN_CHAR_LITERAL,
    TOKEN_STRING_LITERAL, TOKEN_TRUE, TOKEN_FALSE, TOKEN_NOTHING, TOKEN_LPAREN, TOKEN_RPAREN,
    TOKEN_LBRACKET, TOKEN_RBRACKET, TOKEN_BEGIN, TOKEN_END, TOKEN_COMMA, TOKEN_SEMICOLON,
    TOKEN_COLON, TOKEN_ASSIGN, TOKEN_PLUS, TOKEN_MINUS, TOKEN_TIMES, TOKEN_DIVIDE, TOKEN_QUOTIENT,
    TOKEN_REMAINDER, TOKEN_POWER, TOKEN_CONCAT, TOKEN_BIT_AND, TOKEN_BIT_OR, TOKEN_BIT_XOR,
    TOKEN_SHIFT_LEFT, TOKEN_SHIFT_RIGHT, TOKEN_EQUAL, TOKEN_NOT_EQUAL, TOKEN_LESS, TOKEN_LESS_EQUAL,
    TOKEN_GREATER, TOKEN_GREATER_EQUAL, TOKEN_AND, TOKEN_OR, TOKEN_NOT, TOKEN_PLUS_ASSIGN,
    TOKEN_MINUS_ASSIGN, TOKEN_TIMES_ASSIGN, TOKEN_DIVIDE_ASSIGN, TOKEN_VOID, TOKEN_BOOL, TOKEN_CHAR,
    TOKEN_INT, TOKEN_FLOAT, TOKEN_STRING, TOKEN_TO_BOOL, TOKEN_TO_CHAR, TOKEN_TO_INT,
    TOKEN_TO_FLOAT, TOKEN_TO_STRING, TOKEN_DECIMALS, TOKEN_PROGRAM, TOKEN_END_PROGRAM, TOKEN_ENTRY,
    TOKEN_FUNCTION, TOKEN_VAR, TOKEN_IF, TOKEN_ELSE_IF, TOKEN_ELSE, TOKEN_SWITCH, TOKEN_CASE,
    TOKEN_DEFAULT, TOKEN_WHILE, TOKEN_DO, TOKEN_FOR, TOKEN_FROM, TOKEN_TO, TOKEN_STEP, TOKEN_BREAK,
    TOKEN_CONTINUE, TOKEN_RETURN, TOKEN_PRINT, TOKEN_PRINT_LINE, TOKEN_READ, TOKEN_SIGN,
    TOKEN_RESERVED, TOKEN_INVALID, TOKEN_SHARED_COUNT, TOKEN_LIMIT, TYPE_UNKNOWN, TYPE_VOID,
    TYPE_BOOL, TYPE_CHAR, TYPE_INT, TYPE_FLOAT, TYPE_STRING, TYPE_SCALAR_COUNT, TYPE_ARRAY, VOIDS,
    BOOLS, CHARS, INTS, FLOATS, STRINGS, NUMBERS, TEXTS, SCALARS, EXPR_INVALID, EXPR_BOOL,
    EXPR_CHAR, EXPR_INT, EXPR_FLOAT, EXPR_STRING, EXPR_ARRAY, EXPR_NAME, EXPR_INDEX, EXPR_CALL,
    EXPR_UNARY, EXPR_BINARY, EXPR_CAST, EXPR_CONVERT, EXPR_DECIMALS, EXPR_PARENTHESISED,
    EXPR_FLEXIBLE, EXPR_NEGATIVE, EXPR_HAS_CALL, STMT_FUNCTION, STMT_DECLARE, STMT_ASSIGN,
    STMT_CALL, STMT_PRINT, STMT_READ, STMT_IF, STMT_SWITCH, STMT_WHILE, STMT_DO_WHILE, STMT_FOR,
    STMT_COUNT, STMT_BREAK, STMT_CONTINUE, STMT_RETURN, STORAGE_LOCAL, STORAGE_PARAMETER,
    STORAGE_GLOBAL, SCOPE_BLOCK, SCOPE_FUNCTION, SCOPE_PROGRAM, ARRAYS_NONE, ARRAYS_BY_VALUE,
    ARRAYS_BY_REFERENCE, ARRAY_RESULTS_NONE, ARRAY_RESULTS_INFERRED, ARRAY_RESULTS_DECLARED,
    QUOTES_DISTINCT, QUOTES_LENIENT, QUOTES_ALIKE, AS_NUMBERS, AS_INTS, AS_THEY_ARE, AS_TEXT,
    STAGE_DECODED, STAGE_PARSED, STAGE_CHECKED, STAGE_LOWERED, STAGE_OPTIMISED, ACTION_SHIFT,
    ACTION_REDUCE, ACTION_ACCEPT, ACTION_REJECT};

// Macros.
#if !defined(NEW) || !defined(NEW_ARRAY) || !defined(COUNT_OF) || !defined(VEC) || \
    !defined(VEC_PUSH) || !defined(VEC_RESERVE) || !defined(VEC_POP) || !defined(VEC_LAST) || \
    !defined(VEC_EACH) || !defined(RT_INLINE) || !defined(RT_FAILS) || !defined(RT_RARELY) || \
    !defined(RT_AT) || !defined(RT_OF) || !defined(RT_SITE) || !defined(RT_DEPTH) || \
    !defined(RT_IMMORTAL) || !defined(RT_MESSAGES) || !defined(RT_MESSAGE_NAME) || \
    !defined(PRINTF_LIKE) || !defined(SAY) || !defined(EACH_INSTR) || !defined(EACH_PHI) || \
    !defined(EACH_BLOCK) || !defined(ARITHMETIC) || !defined(EQUALITY) || !defined(ORDERING) || \
    !defined(COMMON_SPELLINGS) || !defined(NO_EXPRS) || !defined(NO_STMTS) || \
    !defined(NO_DECLARATORS) || !defined(NO_ARMS) || !defined(EDUC_INTERFACE_VERSION) || \
    !defined(EDUC_INTERFACE_SHAPE)
#error "a macro is gone"
#endif

// It also reads stored IR, and optimises it.
int main(void) {
    const char *text = "ir 1\n"
                       "numbers i32 f32\n"
                       "style floats cut char 0 true \"true\" false \"false\" int \"int\"\n"
                       "func @start(): i32 {\n"
                       "b0:\n"
                       "    %0: i32 = add.wrap 3, 4\n"
                       "    return %0\n"
                       "}\n";
    Arena arena = {0};
    Diagnostics diagnostics = {.arena = &arena,
                               .source = source_decode(&arena, "seven.ir", text, strlen(text))};
    Module *module = ir_read(&diagnostics);
    if (!module || optimise(module, opt_pipeline(2), true, (PassObserver){0}).problem)
        return 1;
    bool is_folded = ir_equals(module->start->blocks.items[0]->last->args[0], 7);
    arena_free(&module->scratch);
    arena_free(&arena);
    return !is_folded || count_fields() == 0;
}

// What the rewrites share. Each changes the checked tree in place, and keeps it typed.
//
// After adopt_variables every variable is a Symbol with one declaration, whose block holds all its
// uses. Names mean nothing from then on, until choose_names gives them out again.
#ifndef TOOLS_TRANSLATE_TRANSLATOR_H
#define TOOLS_TRANSLATE_TRANSLATOR_H

#include "core/lower/lower.h"
#include "core/opt/loops/interval.h"
#include "core/syntax/build.h"
#include "core/syntax/printer.h"
#include "core/syntax/walk.h"

enum { EXPR_MARKED = 0x80 };  // An ExprFlag. The rewrite that sets it also clears it.

typedef struct Symbol {
    Variable variable;       // First, so that a Variable is its Symbol.
    struct Symbol *becomes;  // What stands for it from here on.
    Expr *length;            // Of an array, once known. It may be evaluated at any time.
    Expr *filled_to, *used;  // Of one that grew: its length as declared, and how much counts.
    Expr *constant;          // What an inlined parameter stands for.
    struct Symbol *hides;    // The variable that had its name before it.
    struct Symbol *origin;   // The one array that a parameter is ever given, or else itself.
    RtInt given_length;      // That of all the arrays that a parameter is given, or else -1.
    uint32_t depth;          // Of its block.
    Message why;             // The translation has it, if a comment should say so.
    bool is_assigned;        // Apart from its declaration.
    bool is_invented, needs_length, calls_change_it;
    bool is_open, is_marked, is_spare_counter;       // For the rewrite that is running.
    bool is_stale, escapes, is_lent, outlives_call;  // See scope_rules.c.
} Symbol;

typedef VEC(Symbol *) Symbols;
typedef VEC(Expr *) ExprList;

// A function of helpers.meer.in, and the types for its holes.
typedef struct Helper {
    const char *name;
    Message why;
    Type item, other;
} Helper;

typedef struct Routine {
    Function function;  // First, so that a Function is its Routine.
    // Of what a caller can see, directly or through other calls. See survey_effects.
    Symbols touches, writes;
    VEC(struct Routine *) reaches;
    const Variable *returned;  // The one that all its returns name, if there is one.
    Symbols carried;           // Variables that it is being given, or made to hand back.
    Stmt *definition;
    Helper helper;  // Only a helper has a name here. Any function may have a `why`.
    uint8_t line_before, line_after;  // See open_lines.c.
    bool is_placed, is_being_inlined;
} Routine;

// A place where the programs can differ, and the rule.
typedef struct Caveat {
    Span span;
    Say say;
} Caveat;

typedef struct Translator {
    Arena *arena;
    Program *program;
    Parser builder;  // For the tree's constructors. What they note in it is not used.
    const Language *source, *target;
    const Rules *from, *to;
    const Printer *forms;  // The target's.
    Diagnostics *diagnostics;
    VEC(Caveat) caveats;
    Table ranges;
    bool knows_ranges;
    LowerOptions lowering;
    VEC(Routine *) helpers;
    Stmts unplaced;  // Helpers and their globals, which will open the program.
    Routine *entry;
    Routine *routine;  // The one being rewritten. Null at the top level.
    Span at;           // The place being rewritten.
    void *pass;        // The running rewrite's own state.
} Translator;

static inline Symbol *symbol_of(Variable *variable) {
    return (Symbol *)variable;
}

static inline Symbol *root_of(const Expr *expr) {
    return symbol_of(expr_variable(expr));
}

static inline Routine *callee_of(const Expr *call) {
    return (Routine *)call->callee->function;
}

static inline Type type_of(const Symbol *symbol) {
    return symbol->variable.type;
}

static inline Stmt *top_of(const Translator *t) {
    return t->program->top.first;
}

static inline bool is_global(const Symbol *symbol) {
    return symbol->variable.storage == STORAGE_GLOBAL;
}

static inline bool loses_references(const Translator *t) {
    return t->from->arrays == ARRAYS_BY_REFERENCE && t->to->arrays == ARRAYS_BY_VALUE;
}

static inline bool target_has(const Translator *t, TokenKind kind) {
    return language_spelling(t->target, kind) != NULL;
}

// Runs its body with `routine`, and t->routine, set to each function of the program.
#define EACH_ROUTINE(t, each) \
    for (Stmt *each##_at = (t)->program->top.first; each##_at || ((t)->routine = NULL); \
         each##_at = each##_at->next) \
        for (Routine *each = routine_enter(t, each##_at); each; each = NULL) /* NOLINT */

// All that is in some statements, at any depth and in source order.
typedef struct Parts {
    Arena *arena;
    VEC(Stmt *) statements;
    ExprList expressions;
    VEC(Declarator *) declarators;
} Parts;

#define EACH_PART(T, each, list, t, first) \
    for (Parts each##_all = parts_of(t, first); each##_all.arena; each##_all.arena = NULL) \
        VEC_EACH (T, each, each##_all.list)
#define EACH_STATEMENT(each, t, first) EACH_PART (Stmt *, each, statements, t, first)
#define EACH_EXPRESSION(each, t, first) EACH_PART (Expr *, each, expressions, t, first)
#define EACH_DECLARATOR(each, t, first) EACH_PART (Declarator *, each, declarators, t, first)

// Runs its body for each argument of a call, with the declarator of its parameter.
#define EACH_ARGUMENT(argument, parameter, call) \
    for (Declarator *parameter = (call)->kind == EXPR_CALL ? callee_of(call)->function.parameters \
                                                           : NULL; \
         parameter; parameter = NULL) \
        for (Expr *argument = (call)->arguments; argument && parameter; \
             argument = argument->next, parameter = parameter->next)

// caveats.c. In both messages {0} is the source language and {1} the target.
void note(Translator *t, Span span, Message message, const char *third, const char *fourth);
void refuse(Translator *t, Span span, Message message, const char *third);
void refuse_construct(Translator *t, Span span, Message construct);
void report_caveats(Translator *t);
const char *explain_statement(void *translator, const Stmt *stmt);  // For Origin.explain.

#define NO_TOKEN ((Token){0})  // Where a constructor wants one only for its place.

// nodes.c. An operand is copied, but what lies below it is not: use `duplicate` to write it twice.
Expr *take(Translator *t, const Expr *expr);
Expr *duplicate(Translator *t, const Expr *expr);
void replace(Expr *old, const Expr *with);
void restate(Expr *old, Expr *with);
Expr *make_expr(Translator *t, ExprKind kind, Type type);
Expr *make_literal(Translator *t, Type type, RtInt value);
Expr *make_int(Translator *t, RtInt value);
Expr *make_bool(Translator *t, bool value);
Expr *make_text(Translator *t, const char *text);
Expr *make_default(Translator *t, Type type);
Expr *make_array(Translator *t, Type type, Exprs elements);
Expr *make_name(Translator *t, Symbol *symbol);
Expr *make_index(Translator *t, Symbol *array, const Expr *index);
Expr *make_binary(Translator *t, const Expr *left, TokenKind op, const Expr *right);
Expr *make_offset(Translator *t, const Expr *value, RtInt by);
Expr *make_not(Translator *t, const Expr *condition);
Expr *make_converted(Translator *t, const Expr *value, Type type);
Symbol *make_symbol(Translator *t, const char *name, Type type);
Declarator *make_declarator(Translator *t, Symbol *symbol);
Stmt *make_declaration(Translator *t, Declarator *declarator);
Stmt *make_declare(Translator *t, Symbol *symbol, const Expr *value);
Stmt *make_assign(Translator *t, const Expr *target, const Expr *value);
Stmt *make_set(Translator *t, Symbol *symbol, const Expr *value);
Stmt *make_if(Translator *t, const Expr *test, Stmt *then, Stmt *otherwise);
Stmt *make_break(Translator *t);
Stmt *make_call_statement(Translator *t, const Expr *call);
Stmt *make_read(Translator *t, const Expr *target);
Stmt *make_print(Translator *t, TokenKind keyword, Expr *arguments);
Stmt *make_return(Translator *t, const Expr *value);
Stmt *duplicate_statements(Translator *t, const Stmt *first);  // With variables of their own.
void rebind(Translator *t, Stmt *first);  // Each name to its `becomes` or `constant`.
Stmt *chain(Stmt *first, Stmt *second);   // Either may be null.
void put(Stmts *out, Stmt *first);        // And all that follow it.
Symbol *put_variable(Translator *t, Stmts *out, const char *name, const Expr *value);
void add_argument(Translator *t, Expr *call, const Expr *argument);
Declarator *add_parameter(Translator *t, Routine *routine, Symbol *symbol, Message why);

// traverse.c. Inner blocks and operands are rewritten first.
typedef void StmtRewrite(Translator *t, Stmt *stmt, Stmts *out);
typedef void ExprRewrite(Translator *t, Expr *expr);
typedef bool ExprTest(Translator *t, const Expr *expr);
typedef VEC(Block *) Blocks;
Routine *routine_enter(Translator *t, Stmt *stmt);
Parts parts_of(Translator *t, Stmt *first);
Blocks blocks_of(Translator *t, Stmt *stmt);
ExprList operands_of(Translator *t, const Expr *expr);
ExprList expressions_of(Translator *t, const Stmt *stmt);  // Its own, with its targets.
void rewrite_block(Translator *t, Block *block, StmtRewrite *rewrite);
void rewrite_statements(Translator *t, StmtRewrite *rewrite);
void rewrite_expression(Translator *t, Expr *expr, ExprRewrite *rewrite);
void rewrite_expressions(Translator *t, ExprRewrite *rewrite);
bool contains(Translator *t, const Expr *expr, ExprTest *test);
bool mentions(Stmt *stmt, const Symbol *symbol);
bool expr_mentions(const Expr *expr, const Symbol *symbol);
bool is_loop(const Stmt *stmt);
Block *body_of(Stmt *loop);
bool has_jump(Translator *t, Stmt *first, StmtKind kind);  // One that leaves these statements.
bool completes(Translator *t, Stmt *first);

// effects.c
void survey_effects(Translator *t);
bool symbols_have(Symbols symbols, const Symbol *symbol);
bool reaches(const Routine *caller, const Routine *callee);
Expr *targets_of(const Stmt *stmt);
bool can_fail(Translator *t, const Expr *expr);  // Itself, and not in its operands or its callee.
bool has_call(Translator *t, const Expr *expr);
bool is_harmless(Translator *t, const Expr *expr);  // It neither calls nor can fail.
bool is_harmless_unguarded(const Translator *t, const Expr *expr);
bool calls_can_change(Translator *t, const Expr *expr);
bool reads_unset(Translator *t, Stmt *first, const Symbol *symbol);
bool is_steady(Translator *t, const Expr *expr, Stmt *during);

// int_ranges.c
void survey_ranges(Translator *t);
Interval range_of(const Translator *t, const Expr *expr);
bool fits_both(const Translator *t, Interval a, Op op, Interval b);
bool can_overflow(const Translator *t, const Expr *expr);
bool can_be_outside(const Translator *t, const Expr *element);

// hoist.c. Where `wants` an expression, `lift` puts statements before its own, in the right order.
typedef struct Hoist {
    ExprTest *wants;
    void (*lift)(Translator *t, Expr *expr, Stmts *out);  // It leaves a void call EXPR_INVALID.
} Hoist;
void hoist(Translator *t, Hoist how);
void spill(Translator *t, Expr *expr, const char *name, Stmts *out);
void keep_short_circuit(Translator *t);

// The rewrites, in the files of their names.
void note_widths(Translator *t);      // widths.c
void adopt_variables(Translator *t);  // scope_rules.c
void shield_recursion(Translator *t);
void split_statements(Translator *t);  // statements.c
void finish_statements(Translator *t);
void rewrite_loops(Translator *t);                             // loop_forms.c
const Counting *counting_of(Translator *t, const Stmt *stmt);  // Null unless it counts.
void count_to_for(Translator *t, Stmt *stmt, Stmts *out);
void loop_to_while(Translator *t, Stmt *loop, Stmts *out);
void test_inside_loop(Translator *t, Stmt *loop);
void remove_continues(Translator *t);  // jumps.c
void remove_breaks(Translator *t);
void drop_last_return(Block *body);
void remove_returns(Translator *t, Block *body, Symbol *result);
void rewrite_entry(Translator *t);  // functions.c
void order_functions(Translator *t);
void inline_function(Translator *t, Routine *routine);
void inline_all(Translator *t);
void arrange_globals(Translator *t);  // global_variables.c
void share_arrays(Translator *t);
void thread_globals(Translator *t);
void choose_changes(Translator *t);  // changes.c
void hand_back_changes(Translator *t);
void stop_growth(Translator *t);     // growing_arrays.c
void rewrite_arrays(Translator *t);  // arrays.c
void survey_returns(Translator *t, Routine *routine);
void survey_array_parameters(Translator *t);
Expr *length_of(Translator *t, const Expr *array);
Expr *needed_length(Translator *t, const Expr *array);  // Or else a refusal.
void state_length(Translator *t, Declarator *parameter);
RtInt known_length(const Expr *array);  // Or -1.
Symbol *put_array_copy(Translator *t, const Expr *array, const char *name, Stmts *out);
void pass_arrays_by_reference(Translator *t);  // references.c
void read_references_last(Translator *t);
void recover_logic(Translator *t);  // operators.c
void rewrite_operators(Translator *t);
Expr *convert_to(Translator *t, const Expr *value, Type type, bool is_stored);  // conversions.c
bool is_empty_text(const Expr *expr);
Expr *text_of(Translator *t, const Expr *value);
Expr *join_text(Translator *t, const Expr *left, const Expr *right);
Expr *rounded_text(Translator *t, const Expr *value, RtFormat format);
void note_default_characters(Translator *t);
bool array_needs_text(const Translator *t, const Stmt *print, const Expr *array);  // io.c
void rewrite_io(Translator *t);
void buffer_open_lines(Translator *t);  // open_lines.c
void choose_names(Translator *t);       // names.c

// helpers.c: functions that the translation gains, each written when it is first called.
extern const char helper_library[];
Expr *call_helper(Translator *t, Helper helper, const Expr *first, const Expr *second);
void place_helpers(Translator *t);

#endif

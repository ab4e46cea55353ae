// The syntax tree, one shape for every language. The parser builds it, and the checker fills in
// the fields marked "checked".
#ifndef CORE_SYNTAX_AST_H
#define CORE_SYNTAX_AST_H

#include "core/syntax/token.h"
#include "core/syntax/type.h"

typedef struct Expr Expr;
typedef struct Stmt Stmt;
typedef struct Function Function;
typedef struct Variable Variable;

typedef enum ExprKind {
    EXPR_INVALID,  // Stands where an error has been reported.
    EXPR_BOOL,
    EXPR_CHAR,
    EXPR_INT,
    EXPR_FLOAT,
    EXPR_STRING,
    EXPR_ARRAY,
    EXPR_NAME,
    EXPR_INDEX,
    EXPR_CALL,
    EXPR_UNARY,
    EXPR_BINARY,
    EXPR_CAST,
    EXPR_CONVERT,   // A conversion that the program leaves unsaid. The checker adds these.
    EXPR_DECIMALS,  // A number as a string with so many decimals.
} ExprKind;

typedef enum ExprFlag {
    EXPR_PARENTHESISED = 1,
    EXPR_FLEXIBLE = 2,  // A literal that is a char or a string, as its place needs.
    EXPR_NEGATIVE = 4,  // An int literal that has taken in the minus before it.
    EXPR_HAS_CALL = 8,  // Here or below.
} ExprFlag;

struct Expr {
    uint8_t kind;  // An ExprKind.
    Type type;     // Checked, except in literals and casts.
    uint8_t op;    // A TokenKind.
    uint8_t flags;
    uint32_t height;
    Span span;
    Span focus;  // The operator, name or literal alone.
    Expr *next;  // In a list.
    union {
        RtBits magnitude;  // Of a bool, char or int. All ones if it is too large for any int.
        struct {
            double value;  // At the language's width. Infinite if it is too large.
            const char *digits;
        } real;
        struct {
            const char *bytes;
            uint32_t length;
        } string;
        struct {
            Expr *first;
            uint32_t count;
        } elements;
        struct {
            Name *name;
            Variable *variable;  // Checked.
        };
        struct {
            Name *callee;  // Its `function` is the one called.
            Expr *arguments;
        };
        struct {
            Expr *left, *right;  // Of an index: the array, and the index.
        };
        struct {
            Expr *operand;
            int decimals;
        };
    };
};

static inline RtInt expr_int_value(const Expr *literal) {
    return (RtInt)(literal->flags & EXPR_NEGATIVE ? 0 - literal->magnitude : literal->magnitude);
}

ASSERT_ENUM_ORDER(EXPR_BOOL, EXPR_CHAR, EXPR_INT, EXPR_FLOAT, EXPR_STRING);

static inline bool expr_is_literal(const Expr *expr) {
    return expr->kind >= EXPR_BOOL && expr->kind <= EXPR_STRING;
}

// The expression as the program wrote it.
static inline Expr *expr_unconverted(Expr *expr) {
    while (expr->kind == EXPR_CONVERT)
        expr = expr->operand;
    return expr;
}

// The variable that `v` or `v[i]` belongs to, once checked. Null for any other expression.
static inline Variable *expr_variable(const Expr *expr) {
    const Expr *name = expr->kind == EXPR_INDEX ? expr->left : expr;
    return name->kind == EXPR_NAME ? name->variable : NULL;
}

// One name being declared: a variable or a parameter. Without the name, a function's result.
typedef struct Declarator {
    Name *name;
    Span span;  // Of the name.
    Span type_span, brackets;
    Type type;  // TYPE_UNKNOWN if it is left to the value.
    Expr *length, *value;
    Variable *variable;  // Checked.
    struct Declarator *next;
} Declarator;

typedef struct Block {
    Stmt *first;
    Span span;
} Block;

// A branch of an if, or a case of a switch. The else or the default has no test.
typedef struct Arm {
    Expr *test;
    Block body;
    Span keyword;
    Span split_if;  // The `if` of an else-if that was written as two words.
    struct Arm *next;
} Arm;

// A stretch of a format: literal text, then perhaps a conversion of one argument.
typedef struct FormatPiece {
    const char *text;
    uint32_t length;
    RtFormat format;
    Expr *argument;
    struct FormatPiece *next;
} FormatPiece;

typedef enum StmtKind {
    STMT_FUNCTION,
    STMT_DECLARE,
    STMT_ASSIGN,
    STMT_CALL,
    STMT_PRINT,
    STMT_READ,
    STMT_IF,
    STMT_SWITCH,
    STMT_WHILE,
    STMT_DO_WHILE,
    STMT_FOR,    // With a start, a condition and an update, as in C.
    STMT_COUNT,  // With a counter, a limit and a step (specs/common.md, G10).
    STMT_BREAK,
    STMT_CONTINUE,
    STMT_RETURN,
} StmtKind;

typedef struct Counting {
    Expr *counter;
    Declarator *declared;        // If the loop declares its counter.
    Expr *start, *limit, *step;  // The start and the step may be null.
    bool inclusive;
    bool step_before_limit;
    Block body;
} Counting;

struct Stmt {
    StmtKind kind;
    bool is_unreachable;  // Checked: an earlier statement of its block never ends.
    Span span;            // Without the `;`.
    Stmt *next;
    union {
        Function *function;
        struct {
            Declarator *first;
            bool together;  // All the values are evaluated before any name is visible.
        } declare;
        struct {
            // As many values as targets; or, in a chain such as a = b = 0, one.
            Expr *targets, *values;
            // `a += b` has the value `a + b`, whose `a` is the very node that is the target.
            bool compound;
        } assign;
        Expr *value;  // Of a call, or a return (where it may be null).
        struct {
            Expr *arguments;
            FormatPiece *format;  // Checked. Null unless the first argument is a format.
            uint8_t keyword;      // A TokenKind.
            Type stated_type;     // Of a read that names the type that it reads.
            Span type_span;
        } io;
        struct {
            Expr *subject;  // Of a switch.
            Arm *arms;
        } branch;
        struct {
            Expr *condition;       // May be null in a for.
            Stmt *start, *update;  // Of a for. They may be null.
            Block body;
        } loop;
        Counting *count;
    };
};

typedef VEC(const Stmt *) Returns;

struct Function {
    Name *name;
    Span span;  // Of the name.
    Declarator *parameters;
    Declarator result;  // The checker may find that its type is an array.
    Block body;
    Returns returns;  // Those with a value, in order.
    bool is_entry;
    bool is_implicit;  // The program is a list of statements, and this wraps them.
    uint32_t index;    // In Program.functions.
    uint32_t parameter_count;
    uint32_t variable_count;  // Checked: its parameters and local variables.
    uint32_t calls;           // Checked: from other functions.
};

typedef enum Storage { STORAGE_LOCAL, STORAGE_PARAMETER, STORAGE_GLOBAL } Storage;

// What a name refers to. The checker makes these.
struct Variable {
    Name *name;
    Span span;  // Of the name, where it is first declared.
    Type type;
    Storage storage;
    uint32_t index;   // Among the globals, or among its function's variables.
    Function *owner;  // Where it is declared. Null at the top level.
    bool grows;
    bool elements_written;
    RtInt longest;  // Of the literal lengths that it is declared with. -1 if one is not literal.
    // While it is being checked:
    uint32_t open_depth;  // Of the block that declares it, as long as that is open. Else 0.
    Span latest;          // Its latest declaration.
    Variable *shadowed, *next_elsewhere;

    // Only core/sema/lint sets and reads the rest.
    bool varies;              // Something other than a declaration sets it.
    bool starts_differently;  // Its declarations do not always give it the same value.
    bool takes_input, is_an_index;
    uint32_t last_read, last_write;  // Where in the source. 0 if there is none.
    uint32_t set_at;                 // See core/sema/lint/shared.c.
    bool leaves_zero;                // It is given a value other than 0 or a multiple of itself.
};

typedef struct Program {
    Block top;  // The functions, and the statements that run before the entry point.
    VEC(Function *) functions;
    VEC(Declarator *) declarators;  // Of all variables and parameters, in order.
    VEC(Span) comments;
    Span ignored;   // What follows the end of the program.
    bool has_gaps;  // Syntax recovery had to guess, so what seems to be missing may not be.
    const struct Language *const *languages;  // All that are known, ended by null. May be null.
    // Checked:
    Function *entry;
    VEC(Variable *) variables;
    uint32_t global_count;
    VEC(Expr *) dropped_indexes;            // The `i` of each `f(v[i])` that is taken for `f(v)`.
    uint64_t most_phis, most_phi_operands;  // That lowering can need.
} Program;

#endif

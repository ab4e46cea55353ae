// Instructions as C, mostly by filling in a pattern:
//
//     #0  an operand          $0  one in brackets, if need be    @   the place, for an error
//     $t  the result's type   $w  the result's bits              $k  its kind of element
//     $o  the operation       $b  the first operand's bits       $s  the operation's C symbol
//     $g  the global          $a  the array that is indexed      $l  a list's elements
//     $c  the call            $d  the depth that it runs at      $n  the site to note
#include "backends/c/emitter.h"

static const char *int_pattern(const Instr *instr) {
    bool is_checked = instr->mode == MODE_CHECKED;
    if (instr->op == OP_POW)
        return is_checked ? "($t)rt_pow_int(@, $b, 0, #0, #1)" : "($t)rt_pow_int(@, $b, 1, #0, #1)";
    if (instr->mode == MODE_EXACT || instr->mode == MODE_PLAIN) {
        if (instr->op == OP_SHL || instr->op == OP_SHR)
            return instr->type == IR_I32 ? "(int)((unsigned)$0 $s $1)"
                                         : "(RtInt)((RtBits)$0 $s $1)";
        return instr->op == OP_NEG ? "-$0" : "$0 $s $1";
    }
    if (instr->op == OP_NEG)
        return is_checked ? "rt_neg_i$b(@, #0)" : "rt_neg_wrap_i$b(#0)";
    return is_checked ? "rt_$o_i$b(@, #0, #1)" : "rt_$o_wrap_i$b(#0, #1)";
}

static const char *float_pattern(const Instr *instr) {
    if (instr->op == OP_REM || instr->op == OP_POW)
        return "($t)rt_$o_float(#0, #1)";
    if (instr->op == OP_NEG)
        return "-$0";
    // tcc would work out two constants in long double, and so round twice.
    return ir_is_const(instr->args[0]) && ir_is_const(instr->args[1]) ? "($t){#0} $s $1"
                                                                      : "$0 $s $1";
}

static const char *conversion_pattern(const Instr *instr) {
    if (instr->args[0]->type == IR_STR)
        return ir_is_int(instr->type) ? "($t)rt_string_to_int(@, $w, #0)"
                                      : "($t)rt_string_to_float(@, $w, #0)";
    return instr->mode == MODE_CHECKED ? "($t)rt_truncate(@, $w, #0)" : "($t)$0";
}

static const char *input_pattern(const Instr *instr) {
    switch (instr->type) {
    case IR_BOOL: return "rt_read_bool(@)";
    case IR_CHAR: return "rt_read_char(@)";
    case IR_STR: return instr->op == OP_READ ? "rt_read_string(@)" : "rt_scan_string(@, #0)";
    case IR_I32:
    case IR_I64: return "($t)rt_$o_int(@, $w)";
    default:
        return instr->op == OP_READ ? "($t)rt_read_float(@, $w)"
                                    : "($t)rt_scan_float_until(@, $w, #0)";
    }
}

static bool appends_one_char(const Instr *instr) {
    return instr->op == OP_CONCAT && instr->count == 2 && instr->args[0]->type == IR_STR &&
           instr->args[1]->type == IR_CHAR;
}

ASSERT_ENUM_ORDER(OP_ADD, OP_SUB, OP_MUL, OP_DIV, OP_REM, OP_POW, OP_NEG, OP_AND, OP_OR, OP_XOR,
                  OP_SHL, OP_SHR);
ASSERT_ENUM_ORDER(OP_ADD_OVERFLOWS, OP_SUB_OVERFLOWS, OP_MUL_OVERFLOWS);

static const char *pattern_of(const Instr *instr) {
    Op op = instr->op;
    IrType first = instr->count ? instr->args[0]->type : IR_VOID;
    if (op >= OP_ADD && op <= OP_SHR)
        return ir_is_float(first) ? float_pattern(instr) : int_pattern(instr);
    if (op >= OP_ADD_OVERFLOWS && op <= OP_MUL_OVERFLOWS)
        return "rt_$o_i$b(#0, #1)";
    if (ir_is_comparison(instr))
        return first == IR_STR ? "rt_compare(#0, #1) $s 0" : "$0 $s $1";
    switch (op) {
    case OP_NOT: return "!$0";
    case OP_SELECT: return "$0 ? $1 : $2";
    case OP_CONVERT: return conversion_pattern(instr);
    case OP_CHECK_INDEX: return "rt_check_index(@, #0, #1)";
    case OP_CHECK_DIVISOR:
        return instr->count == 2 ? "rt_check_division(@, #0, #1)" : "rt_check_divisor(@, #0)";
    case OP_CHECK_DEPTH: return "rt_check_depth(@, $d)";
    case OP_CHECK_TIME: return "rt_check_time(@)";
    case OP_NEW: return "rt_new_array(@, $k, #0)";
    case OP_LIST: return "rt_array_of(@, $k, $l)";
    case OP_LENGTH: return instr->type == IR_I64 ? "rt_length(#0)" : "(int)rt_length(#0)";
    case OP_LOAD: return "$a[#1]";
    case OP_STORE:
        return ir_element(first) == IR_STR ? "rt_set_string(&rt_process, &$a[#1], #2)"
                                           : "$a[#1] = #2";
    case OP_COPY: return "rt_copy_array(@, $k, #0)";
    case OP_FIT: return "rt_fit_array(@, $k, #0, #1)";
    case OP_GROW: return "rt_grow_array(@, $k, #0, #1)";
    case OP_ASSIGN: return "rt_assign_array(@, $k, #0, #1)";
    case OP_GET_GLOBAL: return "$g";
    case OP_SET_GLOBAL:
        return first == IR_STR      ? "rt_set_string(&rt_process, &$g, #0)"
               : ir_is_array(first) ? "rt_release_array(&rt_process, $g), $g = #0"
                                    : "$g = #0";
    case OP_CONCAT:
        if (appends_one_char(instr))
            return "rt_append_char(@, #0, #1)";
        return first == IR_STR ? "rt_append_text(@, #0)" : "rt_take_text(@)";
    case OP_FORMAT: return "rt_take_text(@)";
    case OP_PRINT: return "rt_print(@)";
    case OP_READ:
    case OP_SCAN: return input_pattern(instr);
    case OP_EXPECT: return "rt_scan_literal(@, #0)";
    case OP_ARGUMENTS: return "rt_arguments(@)";
    case OP_CALL: return "$c";
    case OP_RETAIN: return first == IR_STR ? "rt_retain_string(#0)" : "rt_retain_array(#0)";
    case OP_RELEASE:
        return first == IR_STR ? "rt_release_string(&rt_process, #0)"
                               : "rt_release_array(&rt_process, #0)";
    case OP_SET: return "#0";
    case OP_MARK: return "rt_whereabouts = $n";
    case OP_RETURN: return instr->count ? "return #0" : "return";
    default: return "rt_$o(@, #0)";  // The other checks.
    }
}

static void write_operand(Emitter *e, const Instr *value);

static void write_place(Emitter *e, const Instr *instr) {
    text_add(e->out, "AT(");
    text_int(e->out, c_site(e, instr->site));
    text_char(e->out, ')');
}

static void write_depth(const Emitter *e, const Instr *instr) {
    int levels = ir_call_depth(e->module, instr->site);
    text_add(e->out, levels ? "depth + " : "depth");
    if (levels)
        text_int(e->out, levels);
}

static void write_operands(Emitter *e, const Instr *instr, const char *before) {
    for (uint32_t i = 0; i < instr->count; i++) {
        text_add(e->out, i == 0 ? before : i % 16 ? ", " : ",\n        ");
        c_expression(e, instr->args[i]);
    }
}

static void write_call(Emitter *e, const Instr *call) {
    text_add(e->out, e->func_names[call->callee->index]);
    text_char(e->out, '(');
    if (call->site && call->callee->effects.may_fail) {
        text_add(e->out, "CALL(");
        text_int(e->out, c_site(e, call->site));
        text_add(e->out, ", ");
        text_int(e->out, ir_call_depth(e->module, call->site));
        text_char(e->out, ')');
    } else {
        write_depth(e, call);
    }
    write_operands(e, call, ", ");
    text_char(e->out, ')');
}

// Constant elements go in a table, which costs the C compiler far less than code to fill one.
static void write_list(Emitter *e, const Instr *list) {
    bool is_constant = true;
    for (uint32_t i = 0; i < list->count; i++)
        is_constant &= c_is_literal(list->args[i]);
    text_format(e->out, "%u, ", list->count);
    if (list->count == 0) {
        text_add(e->out, "EMPTY");
        return;
    }
    Text *out = e->out, elements = {.arena = &e->module->scratch};
    e->out = &elements;
    write_operands(e, list, "");
    e->out = out;
    if (is_constant) {
        text_add(&e->constants, "static ");
        c_declare(&e->constants, ir_element(list->type));
        text_format(&e->constants, "const table%u[] = {%s};\n", e->table_count,
                    text_string(&elements));
        text_format(out, "table%u", e->table_count++);
    } else {
        text_char(out, '(');
        c_type(out, ir_element(list->type));
        text_format(out, "[]){%s}", text_string(&elements));
    }
}

// The empty array is an untyped pointer.
static void write_indexed_array(Emitter *e, const Instr *array) {
    if (!ir_is_const(array)) {
        write_operand(e, array);
        return;
    }
    text_add(e->out, "((");
    c_type(e->out, array->type);
    text_add(e->out, ")EMPTY)");
}

// C takes small numbers for ints, so beside nothing wider, one must say that it has 64 bits.
static void write_operand_of(Emitter *e, const Instr *instr, uint32_t index) {
    const Instr *operand = instr->args[index];
    if (index == instr->count - 1 && operand->type == IR_I64 && ir_is_const(operand) &&
        (index == 0 || ir_is_const(instr->args[index - 1])))
        text_add(e->out, "(RtInt)");
    write_operand(e, operand);
}

ASSERT_ENUM_START(RT_BOOL, RT_CHAR, RT_I32, RT_I64, RT_F32, RT_F64, RT_STRING);

static void write_field(Emitter *e, const Instr *instr, char field) {
    static const char *const symbols[OP_COUNT] = {
        [OP_ADD] = "+",  [OP_SUB] = "-",  [OP_MUL] = "*", [OP_DIV] = "/",
        [OP_REM] = "%",  [OP_AND] = "&",  [OP_OR] = "|",  [OP_XOR] = "^",
        [OP_SHL] = "<<", [OP_SHR] = ">>", [OP_EQ] = "==", [OP_NE] = "!=",
        [OP_LT] = "<",   [OP_LE] = "<=",  [OP_GT] = ">",  [OP_GE] = ">="};
    static const char *const kinds[] = {"RT_BOOL", "RT_CHAR", "RT_I32",   "RT_I64",
                                        "RT_F32",  "RT_F64",  "RT_STRING"};
    Text *out = e->out;
    switch (field) {
    case 't': c_type(out, instr->type); break;
    case 'w': text_int(out, ir_bits(instr->type)); break;
    case 'b': text_int(out, ir_bits(instr->args[0]->type)); break;
    case 'k':
        text_add(out, kinds[ir_kind(instr->type ? instr->type : instr->args[0]->type)]);
        break;
    case 'o': text_add(out, op_info[instr->op].text); break;
    case 's': text_add(out, symbols[instr->op]); break;
    case 'g': text_add(out, e->global_names[instr->global->index]); break;
    case 'a': write_indexed_array(e, instr->args[0]); break;
    case 'c': write_call(e, instr); break;
    case 'd': write_depth(e, instr); break;
    case 'n': text_int(out, c_site(e, instr->index)); break;
    case 'l': write_list(e, instr); break;
    default: write_operand_of(e, instr, (uint32_t)(field - '0')); break;
    }
}

static void fill(Emitter *e, const char *pattern, const Instr *instr) {
    if (*pattern == '(' && strncmp(pattern, "($t)rt_", 7) == 0 && ir_bits(instr->type) == 64)
        pattern += strlen("($t)");  // The runtime's result is of that type already.
    while (*pattern) {
        const char *plain = pattern;
        while (*pattern && *pattern != '#' && *pattern != '$' && *pattern != '@')
            pattern++;
        text_bytes(e->out, plain, (size_t)(pattern - plain));
        if (*pattern == '@')
            write_place(e, instr);
        else if (*pattern == '#')
            c_expression(e, instr->args[*++pattern - '0']);
        else if (*pattern == '$')
            write_field(e, instr, *++pattern);
        pattern += *pattern != '\0';
    }
}

void c_expression(Emitter *e, const Instr *value) {
    if (ir_is_const(value))
        c_constant(e, value);
    else if (e->current->is_nested[value->id])
        fill(e, pattern_of(value), value);
    else
        text_add(e->out, e->current->variables[value->id]->name);
}

static bool needs_brackets(const Emitter *e, const Instr *value) {
    if (ir_is_const(value))
        return !ir_is_counted(value->type) && value->integer < 0;  // A float's sign bit, too.
    if (!e->current->is_nested[value->id])
        return false;
    const char *pattern = pattern_of(value);
    return *pattern == '-' || *pattern == '!' ||
           (*pattern != '(' && (strstr(pattern, " $s ") || strstr(pattern, " ? ")));
}

static void write_operand(Emitter *e, const Instr *value) {
    bool brackets = needs_brackets(e, value);
    text_bytes(e->out, "(", brackets);
    c_expression(e, value);
    text_bytes(e->out, ")", brackets);
}

// A comparison is turned round, unless it is of floats: with a NaN, `a >= b` is not `!(a < b)`.
void c_truth(Emitter *e, const Instr *value, bool is_negated) {
    bool is_nested = !ir_is_const(value) && e->current->is_nested[value->id];
    if (is_nested && value->op == OP_NOT) {
        c_truth(e, value->args[0], !is_negated);
    } else if (is_nested && ir_is_comparison(value) &&
               (!is_negated || value->op <= OP_NE || !ir_is_float(value->args[0]->type))) {
        Instr comparison = *value;
        comparison.op = is_negated ? ir_negated(value->op) : value->op;
        fill(e, pattern_of(&comparison), &comparison);
    } else {
        text_bytes(e->out, "!", is_negated);
        write_operand(e, value);
    }
}

void c_begin_line(const Emitter *e) {
    text_repeat(e->out, ' ', 4 * (size_t)e->indent);
}

ASSERT_ENUM_START(IR_VOID, IR_BOOL, IR_CHAR, IR_I32, IR_I64, IR_F32, IR_F64, IR_STR);

static void put_piece(Emitter *e, const Instr *instr, const Instr *piece) {
    static const char *const puts[] = {"", "bool", "char", "int", "int", "f32", "f64", "string"};
    IrType type = piece->type;
    c_begin_line(e);
    if (instr->op == OP_FORMAT) {
        text_add(e->out, "rt_format_");
        text_add(e->out, type == IR_STR ? "string" : ir_is_float(type) ? "float" : "int");
    } else {
        text_add(e->out, "rt_put_");
        text_add(e->out, ir_is_array(type) ? "array" : puts[type]);
    }
    fill(e, "(@, ", instr);
    if (instr->op == OP_FORMAT) {
        RtFormat format = instr->format;
        text_format(e->out, "(RtFormat){'%c', %d, %d, %d, %d, %d}, ", format.conversion,
                    format.left, format.zeros, ir_bits(type) == 64, format.width, format.precision);
    }
    c_expression(e, piece);
    text_add(e->out, ");\n");
}

void c_effect(Emitter *e, const Instr *instr, bool declares) {
    const CVariable *variable = e->current->variables[instr->id];
    bool is_discarded = instr->type != IR_VOID && !variable && instr->op != OP_CALL;
    if (declares)
        c_declare(e->out, instr->type);
    if (variable) {
        text_add(e->out, variable->name);
        text_add(e->out, " = ");
    }
    text_add(e->out, is_discarded ? "(void)(" : "");
    fill(e, pattern_of(instr), instr);
    text_add(e->out, is_discarded ? ")" : "");
}

void c_statement(Emitter *e, const Instr *instr, bool declares) {
    if (!c_fits_in_expression(instr) && !appends_one_char(instr)) {
        bool appends = instr->op == OP_CONCAT && instr->count && instr->args[0]->type == IR_STR;
        for (uint32_t i = appends; i < instr->count; i++)
            put_piece(e, instr, instr->args[i]);
    }
    c_begin_line(e);
    c_effect(e, instr, declares);
    text_add(e->out, ";\n");
}

// Included at the end of each generated parser, where lemon's tables are in sight, to define its
// Grammar. With -DFRONTEND=x the parser is x_parse and the Grammar is x_grammar.

static void glue_begin(void *engine, Parser *p) {
    (void)GLUE_NAME(FRONTEND, _parseTrace);  // Never called: see prelude.y.
    GLUE_NAME(FRONTEND, _parseInit)(engine, p);
}

static void glue_feed(void *engine, const Token *token) {
    GLUE_NAME(FRONTEND, _parse)(engine, (int)token->kind, *token);
}

static ParseAction glue_action(ParseState state, TokenKind kind) {
    unsigned action = yy_find_shift_action((YYCODETYPE)kind, (YYACTIONTYPE)state);
    if (action >= YY_MIN_REDUCE) {
        unsigned rule = action - YY_MIN_REDUCE;
        return (ParseAction){.kind = ACTION_REDUCE,
                             .popped = (uint8_t)-yyRuleInfoNRhs[rule],
                             .rule = (uint16_t)rule,
                             .symbol = yyRuleInfoLhs[rule]};
    }
    if (action > YY_MAX_SHIFTREDUCE)
        return (ParseAction){.kind = action == YY_ACCEPT_ACTION ? ACTION_ACCEPT : ACTION_REJECT};
    // A shift that can only lead to one reduction pushes that reduction in place of a state.
    if (action > YY_MAX_SHIFT)
        action += YY_MIN_REDUCE - YY_MIN_SHIFTREDUCE;
    return (ParseAction){.kind = ACTION_SHIFT, .state = (ParseState)action};
}

static ParseState glue_state_after(ParseState state, unsigned symbol) {
    return yy_find_reduce_action((YYACTIONTYPE)state, (YYCODETYPE)symbol);
}

_Static_assert(YYNTOKEN <= TOKEN_LIMIT, "the grammar has too many tokens");

const Grammar GLUE_NAME(FRONTEND, _grammar) = {
    .size = sizeof(yyParser),
    .deepest = YYSTACKDEPTH,
    .begin = glue_begin,
    .feed = glue_feed,
    .action = glue_action,
    .state_after = glue_state_after,
    .token_count = YYNTOKEN,
    .symbol_names = yyTokenName,
    .rule_names = yyRuleName,
};

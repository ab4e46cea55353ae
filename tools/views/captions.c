#include "tools/views/captions.h"

typedef struct Caption {
    const char *word;  // A kind or a role.
    Message message;
    const char *text;  // If set, the node must have this text, which the message then says.
} Caption;

static const Caption captions[] = {
    {"program", MSG_NODE_PROGRAM, NULL},
    {"entry", MSG_NODE_ENTRY, NULL},
    {"function", MSG_NODE_FUNCTION, NULL},
    {"parameter", MSG_NODE_PARAMETER, NULL},
    {"variable", MSG_NODE_VARIABLE, NULL},
    {"block", MSG_NODE_BLOCK, NULL},
    {"declare", MSG_NODE_DECLARE, NULL},
    {"assign", MSG_NODE_ASSIGN_COMPOUND, "compound"},
    {"assign", MSG_NODE_ASSIGN, NULL},
    {"evaluate", MSG_NODE_EVALUATE, NULL},
    {"print", MSG_NODE_PRINT, NULL},
    {"read", MSG_NODE_READ, NULL},
    {"if", MSG_NODE_IF, NULL},
    {"branch", MSG_NODE_BRANCH, NULL},
    {"else", MSG_NODE_ELSE, NULL},
    {"switch", MSG_NODE_SWITCH, NULL},
    {"case", MSG_NODE_CASE, NULL},
    {"default", MSG_NODE_DEFAULT, NULL},
    {"while", MSG_NODE_WHILE, NULL},
    {"do-while", MSG_NODE_DO_WHILE, NULL},
    {"for", MSG_NODE_FOR, NULL},
    {"count", MSG_NODE_COUNT_INCLUSIVE, "inclusive"},
    {"count", MSG_NODE_COUNT_EXCLUSIVE, "exclusive"},
    {"break", MSG_NODE_BREAK, NULL},
    {"continue", MSG_NODE_CONTINUE, NULL},
    {"return", MSG_NODE_RETURN, NULL},
    {"invalid", MSG_NODE_INVALID, NULL},
    {"bool", MSG_NODE_BOOL, NULL},
    {"char", MSG_NODE_CHAR, NULL},
    {"int", MSG_NODE_INT, NULL},
    {"float", MSG_NODE_FLOAT, NULL},
    {"string", MSG_NODE_STRING, NULL},
    {"array", MSG_NODE_ARRAY, NULL},
    {"name", MSG_NODE_NAME, NULL},
    {"index", MSG_NODE_INDEX, NULL},
    {"call", MSG_NODE_CALL, NULL},
    {"unary", MSG_NODE_UNARY, NULL},
    {"binary", MSG_NODE_BINARY, NULL},
    {"cast", MSG_NODE_CAST, NULL},
    {"convert", MSG_NODE_CONVERT, NULL},
    {"decimals", MSG_NODE_DECIMALS, NULL},
    {"body", MSG_NODE_BODY, NULL},
    {"condition", MSG_NODE_CONDITION, NULL},
    {"counter", MSG_NODE_COUNTER, NULL},
    {"length", MSG_NODE_LENGTH, NULL},
    {"limit", MSG_NODE_LIMIT, NULL},
    {"start", MSG_NODE_START, NULL},
    {"step", MSG_NODE_STEP, NULL},
    {"subject", MSG_NODE_SUBJECT, NULL},
    {"target", MSG_NODE_TARGET, NULL},
    {"update", MSG_NODE_UPDATE, NULL},
    {"value", MSG_NODE_VALUE, NULL},
};

static const Caption *find_caption(const char *word, const char *text) {
    for (size_t i = 0; word && i < COUNT_OF(captions); i++) {
        const Caption *caption = &captions[i];
        if (string_equal(caption->word, word) &&
            (!caption->text || (text && string_equal(caption->text, text))))
            return caption;
    }
    return NULL;
}

void captions_apply(TreeNode *node, RtLocale locale) {
    const Caption *kind = find_caption(node->kind, node->text);
    const Caption *role = find_caption(node->branch.role, NULL);
    if (kind)
        node->kind = message_template(kind->message, locale);
    if (kind && kind->text)
        node->text = NULL;
    if (role)
        node->branch.role = message_template(role->message, locale);
    for (TreeNode *child = node->first; child; child = child->next)
        captions_apply(child, locale);
}

#include "tools/educ/with.h"

#include <strings.h>

// Such as "int=32|64 or float=32|64".
static const char *list_rules(const Call *call) {
    Words rules = {0};
    for (const RuleChange *change = rule_changes; change->rule; change++)
        if (change > rule_changes && string_equal(change->rule, change[-1].rule))
            VEC_LAST(rules) = string_format(call->arena, "%s|%s", VEC_LAST(rules), change->value);
        else
            VEC_PUSH(call->arena, rules,
                     string_format(call->arena, "%s=%s", change->rule, change->value));
    return call_alternatives(call, rules);
}

static void add_change(Call *call, const RuleChange *change) {
    VEC_EACH (const RuleChange *, earlier, call->changes)
        if (string_equal(earlier->rule, change->rule)) {
            call->changes.items[earlier_index] = change;
            return;
        }
    VEC_PUSH(call->arena, call->changes, change);
}

Status with_read(Call *call, const char *text) {
    size_t length = strcspn(text, "=");
    const char *rule = arena_copy(call->arena, text, length);
    const char *value = text + length + (text[length] == '=');
    Words choices = {0};
    for (const RuleChange *change = rule_changes; change->rule; change++) {
        if (strcasecmp(change->rule, rule) != 0)
            continue;
        if (strcasecmp(change->value, value) == 0) {
            add_change(call, change);
            return STATUS_OK;
        }
        VEC_PUSH(call->arena, choices,
                 string_format(call->arena, "%s=%s", change->rule, change->value));
    }
    if (choices.count == 0)
        return complain(call, SAY(MSG_UNKNOWN_RULE, rule, list_rules(call)));
    const char *allowed = call_alternatives(call, choices);
    return complain(call, *value ? SAY(MSG_WRONG_CHOICE, "--with", allowed, text)
                                 : SAY(MSG_RULE_NEEDS_VALUE, rule, allowed));
}

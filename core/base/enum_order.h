// Code that compares enum constants, does sums with them or indexes a plain list by them states
// here what it takes for granted. Then a constant added in the wrong place stops the build.
#ifndef CORE_BASE_ENUM_ORDER_H
#define CORE_BASE_ENUM_ORDER_H

// These constants, 16 at most, come in this order with nothing between them.
#define ASSERT_ENUM_ORDER(...) \
    _Static_assert(ENUMS_IN_ORDER(__VA_ARGS__, -1, -1, -1, -1, -1, -1, -1, -1, -1, -1, -1, -1, -1, \
                                  -1, -1, -1), \
                   "the code below needs this order: " #__VA_ARGS__)

// The same for 15 at most, of which the first is 0.
#define ASSERT_ENUM_START(...) ASSERT_ENUM_ORDER(-1, __VA_ARGS__)

// A short list is filled up with -1.
#define ENUM_FOLLOWS(a, b) ((int)(b) == -1 || (int)(b) == (int)(a) + 1)
#define ENUMS_FOLLOW(a, b, c, d) (ENUM_FOLLOWS(a, b) && ENUM_FOLLOWS(b, c) && ENUM_FOLLOWS(c, d))
#define ENUMS_IN_ORDER(a, b, c, d, e, f, g, h, i, j, k, l, m, n, o, p, too_many, ...) \
    (ENUMS_FOLLOW(a, b, c, d) && ENUMS_FOLLOW(d, e, f, g) && ENUMS_FOLLOW(g, h, i, j) && \
     ENUMS_FOLLOW(j, k, l, m) && ENUMS_FOLLOW(m, n, o, p) && (int)(too_many) == -1)

#endif

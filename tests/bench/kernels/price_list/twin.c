#include <stdio.h>

int main(void) {
    int n;
    if (scanf("%d", &n) != 1)
        return 1;
    for (int units = 1; units <= n; units++)
        printf("%d units cost %.15g\n", units, units * 1.25 + 0.125);
    return 0;
}

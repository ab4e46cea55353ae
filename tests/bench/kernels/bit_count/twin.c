#include <stdio.h>

int main(void) {
    int n;
    unsigned state = 1, ones = 0;
    if (scanf("%d", &n) != 1)
        return 1;
    for (int i = 0; i < n; i++) {
        state ^= state << 13;
        state ^= state >> 17;
        state ^= state << 5;
        for (unsigned rest = state; rest != 0; rest >>= 1)
            ones += rest & 1;
    }
    printf("%u %u\n", ones, state);
    return 0;
}

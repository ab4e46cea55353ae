#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>

static int count_primes(int limit) {
    bool *composite = calloc(limit + 1, sizeof *composite);
    int count = 0;
    for (int i = 2; i <= limit; i++) {
        if (!composite[i]) {
            count++;
            for (int multiple = i + i; multiple <= limit; multiple += i)
                composite[multiple] = true;
        }
    }
    free(composite);
    return count;
}

int main(void) {
    int limit, rounds, total = 0;
    if (scanf("%d %d", &limit, &rounds) != 2)
        return 1;
    for (int round = 1; round <= rounds; round++)
        total += count_primes(limit + round);
    printf("%d\n", total);
    return 0;
}

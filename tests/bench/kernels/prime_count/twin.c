#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>

static int count_primes(int limit) {
    bool *prime = calloc(limit + 1, sizeof *prime);
    for (int i = 2; i <= limit; i++)
        prime[i] = true;
    for (int p = 2; p * p <= limit; p++)
        if (prime[p])
            for (int multiple = p * p; multiple <= limit; multiple += p)
                prime[multiple] = false;
    int count = 0;
    for (int i = 2; i <= limit; i++)
        if (prime[i])
            count++;
    free(prime);
    return count;
}

int main(void) {
    int limit, rounds, total = 0;
    if (scanf("%d %d", &limit, &rounds) != 2)
        return 1;
    for (int round = 0; round < rounds; round++)
        total += count_primes(limit + round);
    printf("%d\n", total);
    return 0;
}

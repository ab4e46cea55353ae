#include <inttypes.h>
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>

static bool is_prime(int64_t n, const int64_t *primes) {
    for (int64_t i = 0; primes[i] * primes[i] <= n; i++)
        if (n % primes[i] == 0)
            return false;
    return true;
}

int main(void) {
    int64_t limit, count = 1, capacity = 16;
    if (scanf("%" SCNd64, &limit) != 1)
        return 1;
    int64_t *primes = malloc(capacity * sizeof *primes);
    primes[0] = 2;
    for (int64_t n = 3; n < limit; n += 2) {
        if (is_prime(n, primes)) {
            if (count == capacity) {
                capacity *= 2;
                int64_t *grown = realloc(primes, capacity * sizeof *primes);
                if (!grown)
                    abort();
                primes = grown;
            }
            primes[count++] = n;
        }
    }
    printf("%" PRId64 " %" PRId64 "\n", count, primes[count - 1]);
    free(primes);
    return 0;
}

#include <inttypes.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

int main(void) {
    int64_t n, steps;
    if (scanf("%" SCNd64 " %" SCNd64, &n, &steps) != 2 || n < 1)
        return 1;
    double *now = malloc(n * sizeof *now);
    double *next = malloc(n * sizeof *next);
    for (int64_t i = 0; i < n; i++)
        now[i] = next[i] = 20.0;
    now[0] = next[0] = 100.0;
    for (int64_t step = 0; step < steps; step++) {
        for (int64_t i = 1; i < n - 1; i++)
            next[i] = now[i] + 0.25 * (now[i - 1] - 2.0 * now[i] + now[i + 1]);
        memcpy(now, next, n * sizeof *now);
    }
    double sum = 0.0;
    for (int64_t i = 0; i < n; i++)
        sum += now[i];
    printf("%.9f\n", sum / (double)n);
    free(now);
    free(next);
    return 0;
}

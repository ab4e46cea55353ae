#include <stdio.h>
#include <stdlib.h>

static void multiply(const double *a, const double *b, double *c, int n) {
    for (int i = 0; i < n; i++) {
        for (int j = 0; j < n; j++) {
            double sum = 0.0;
            for (int k = 0; k < n; k++)
                sum += a[i * n + k] * b[k * n + j];
            c[i * n + j] = sum;
        }
    }
}

int main(void) {
    int n, rounds;
    if (scanf("%d %d", &n, &rounds) != 2)
        return 1;
    double *a = calloc((size_t)n * n, sizeof *a);
    double *b = calloc((size_t)n * n, sizeof *b);
    double *c = calloc((size_t)n * n, sizeof *c);
    double trace = 0.0;
    for (int round = 0; round < rounds; round++) {
        for (int i = 0; i < n * n; i++) {
            a[i] = ((i + round) % 7) * 0.5;
            b[i] = (i % 5) * 0.25;
        }
        multiply(a, b, c, n);
        for (int i = 0; i < n; i++)
            trace += c[i * n + i];
    }
    printf("%d\n", (int)trace);
    free(a);
    free(b);
    free(c);
    return 0;
}

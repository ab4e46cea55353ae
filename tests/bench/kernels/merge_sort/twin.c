#include <inttypes.h>
#include <stdio.h>
#include <stdlib.h>

static int64_t *merge(const int64_t *a, int64_t na, const int64_t *b, int64_t nb) {
    int64_t *merged = malloc((na + nb) * sizeof *merged);
    int64_t i = 0, j = 0;
    for (int64_t k = 0; k < na + nb; k++) {
        if (j == nb || (i < na && a[i] <= b[j]))
            merged[k] = a[i++];
        else
            merged[k] = b[j++];
    }
    return merged;
}

static int64_t *sort(const int64_t *v, int64_t start, int64_t n) {
    if (n == 1) {
        int64_t *single = malloc(sizeof *single);
        single[0] = v[start];
        return single;
    }
    int64_t half = n / 2;
    int64_t *left = sort(v, start, half);
    int64_t *right = sort(v, start + half, n - half);
    int64_t *merged = merge(left, half, right, n - half);
    free(left);
    free(right);
    return merged;
}

int main(void) {
    int64_t n, seed = 1, sum = 0;
    if (scanf("%" SCNd64, &n) != 1 || n < 1)
        return 1;
    int64_t *v = malloc(n * sizeof *v);
    for (int64_t i = 0; i < n; i++) {
        seed = seed * 48271 % 2147483647;
        v[i] = seed;
    }
    int64_t *sorted = sort(v, 0, n);
    for (int64_t i = 0; i < n; i++)
        sum += sorted[i] / (i + 1);
    printf("%" PRId64 "\n", sum);
    free(v);
    free(sorted);
    return 0;
}

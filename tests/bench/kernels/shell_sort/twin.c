#include <stdio.h>
#include <stdlib.h>

static int seed = 1;

static int next_random(void) {
    seed = (seed * 1103 + 12345) % 1000003;
    return seed;
}

static void fill(int *v, int n) {
    for (int i = 0; i < n; i++)
        v[i] = next_random();
}

static void sort(int *v, int n) {
    int gap = 1;
    while (gap < n / 3)
        gap = 3 * gap + 1;
    for (; gap > 0; gap /= 3) {
        for (int i = gap; i < n; i++) {
            int value = v[i];
            int j = i;
            for (; j >= gap && v[j - gap] > value; j -= gap)
                v[j] = v[j - gap];
            v[j] = value;
        }
    }
}

static int checksum(const int *v, int n) {
    int sum = 0;
    for (int i = 0; i < n; i++)
        sum = (sum * 31 + v[i]) % 1000003;
    return sum;
}

int main(void) {
    int n;
    if (scanf("%d", &n) != 1 || n < 1)
        return 1;
    int *v = malloc(n * sizeof *v);
    fill(v, n);
    sort(v, n);
    printf("%d\n%d\n%d\n", v[0], v[n - 1], checksum(v, n));
    free(v);
    return 0;
}

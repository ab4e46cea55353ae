#include <stdio.h>
#include <stdlib.h>

static void relax(int *distance, int n) {
    for (int k = 0; k < n; k++) {
        for (int i = 0; i < n; i++) {
            for (int j = 0; j < n; j++) {
                int through = distance[i * n + k] + distance[k * n + j];
                if (through < distance[i * n + j])
                    distance[i * n + j] = through;
            }
        }
    }
}

int main(void) {
    int n, seed = 1, total = 0;
    if (scanf("%d", &n) != 1)
        return 1;
    int *distance = calloc((size_t)n * n, sizeof *distance);
    for (int cell = 0; cell < n * n; cell++) {
        seed = (seed * 1103 + 12345) % 1000003;
        distance[cell] = seed / 1000 + 1;
    }
    relax(distance, n);
    for (int cell = 0; cell < n * n; cell++)
        total += distance[cell];
    printf("%d\n", total);
    free(distance);
    return 0;
}

#include <stdio.h>
#include <stdlib.h>

int main(void) {
    int n, steps;
    if (scanf("%d %d", &n, &steps) != 2)
        return 1;
    int *edges = calloc((size_t)n * n, sizeof *edges);
    int *walks = calloc((size_t)n * n, sizeof *walks);
    int *longer = calloc((size_t)n * n, sizeof *longer);
    for (int i = 0; i < n * n; i++)
        walks[i] = edges[i] = i * 7 % 11 % 3;
    for (int done = 1; done <= steps; done++) {
        for (int i = 0; i < n; i++) {
            for (int j = 0; j < n; j++) {
                int sum = 0;
                for (int k = 0; k < n; k++)
                    sum += walks[i * n + k] * edges[k * n + j];
                longer[i * n + j] = sum % 1000;
            }
        }
        for (int i = 0; i < n * n; i++)
            walks[i] = longer[i];
    }
    int sum = 0;
    for (int i = 0; i < n * n; i++)
        sum += walks[i];
    printf("%d\n", sum);
    free(edges);
    free(walks);
    free(longer);
    return 0;
}

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static int seed = 1;

static int next_symbol(void) {
    seed = (seed * 1103 + 12345) % 1000003;
    return seed / 250001;
}

int main(void) {
    int n;
    if (scanf("%d", &n) != 1)
        return 1;
    int *a = malloc(n * sizeof *a);
    int *b = malloc(n * sizeof *b);
    for (int i = 0; i < n; i++) {
        a[i] = next_symbol();
        b[i] = next_symbol();
    }
    int *above = calloc(n + 1, sizeof *above);
    int *row = calloc(n + 1, sizeof *row);
    for (int i = 0; i < n; i++) {
        for (int j = 0; j < n; j++) {
            if (a[i] == b[j])
                row[j + 1] = above[j] + 1;
            else if (above[j + 1] > row[j])
                row[j + 1] = above[j + 1];
            else
                row[j + 1] = row[j];
        }
        memcpy(above, row, (n + 1) * sizeof *row);
    }
    printf("%d\n", row[n]);
    free(a);
    free(b);
    free(above);
    free(row);
    return 0;
}

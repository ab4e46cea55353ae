#include <stdio.h>
#include <stdlib.h>

static int search(const int *v, int n, int key) {
    int low = 0, high = n - 1;
    while (low <= high) {
        int middle = (low + high) / 2;
        if (v[middle] == key)
            return middle;
        if (v[middle] < key)
            low = middle + 1;
        else
            high = middle - 1;
    }
    return -1;
}

int main(void) {
    int n, queries, found = 0, seed = 1;
    if (scanf("%d %d", &n, &queries) != 2 || n < 1)
        return 1;
    int *v = malloc(n * sizeof *v);
    for (int i = 0; i < n; i++)
        v[i] = 10 * i + i % 7;
    for (int i = 0; i < queries; i++) {
        seed = (seed * 1103 + 12345) % 1000003;
        if (search(v, n, seed) >= 0)
            found++;
    }
    printf("%d\n", found);
    free(v);
    return 0;
}

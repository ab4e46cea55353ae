#include <stdio.h>
#include <stdlib.h>

static int max(int a, int b) {
    return a > b ? a : b;
}

int main(void) {
    int items, capacity, seed = 1;
    if (scanf("%d %d", &items, &capacity) != 2)
        return 1;
    int *best = calloc(capacity + 1, sizeof *best);
    for (int item = 0; item < items; item++) {
        seed = (seed * 1103 + 12345) % 1000003;
        int weight = seed % 200 + 1;
        int value = seed % 997;
        for (int room = capacity; room >= weight; room--)
            best[room] = max(best[room], best[room - weight] + value);
    }
    printf("%d\n", best[capacity]);
    free(best);
    return 0;
}

#include <inttypes.h>
#include <stdio.h>
#include <stdlib.h>

typedef struct List {
    int64_t *items, count, capacity;
} List;

static inline void append(List *list, int64_t item) {
    if (list->count == list->capacity) {
        list->capacity = list->capacity ? 2 * list->capacity : 16;
        int64_t *grown = realloc(list->items, list->capacity * sizeof *grown);
        if (!grown)
            abort();
        list->items = grown;
    }
    list->items[list->count++] = item;
}

int main(void) {
    int64_t n, rounds, checksum = 0;
    if (scanf("%" SCNd64 " %" SCNd64, &n, &rounds) != 2)
        return 1;
    for (int64_t round = 0; round < rounds; round++) {
        List totals = {0}, large = {0};
        append(&totals, round);
        for (int64_t i = 1; i < n; i++)
            append(&totals, totals.items[i - 1] + i);
        for (int64_t i = 0; i < n; i++)
            if (totals.items[i] > n)
                append(&large, totals.items[i]);
        if (large.count == 0)
            abort();
        checksum += large.count + large.items[large.count / 2];
        free(totals.items);
        free(large.items);
    }
    printf("%" PRId64 "\n", checksum);
    return 0;
}

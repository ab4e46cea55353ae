#include <inttypes.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

int main(void) {
    int64_t strands, length, seed = 1;
    if (scanf("%" SCNd64 " %" SCNd64, &strands, &length) != 2)
        return 1;
    const char bases[] = "ACGT";
    char *strand = calloc(length + 1, 1);
    char *last = calloc(length + 1, 1);
    for (int64_t s = 0; s < strands; s++) {
        for (int64_t i = 0; i < length; i++) {
            seed = seed * 48271 % 2147483647;
            strand[i] = bases[seed / 536870912];
        }
        if (strcmp(strand, last) > 0)
            memcpy(last, strand, length + 1);
    }
    puts(last);
    free(strand);
    free(last);
    return 0;
}

#include <stdio.h>

int main(void) {
    int limit, rounds, total = 0;
    if (scanf("%d %d", &limit, &rounds) != 2)
        return 1;
    for (int round = 0; round < rounds; round++) {
        for (int start = 1; start < limit - round; start++) {
            int n = start;
            while (n != 1) {
                if (n % 2 == 0)
                    n = n / 2;
                else
                    n = 3 * n + 1;
                total++;
            }
        }
    }
    printf("%d\n", total);
    return 0;
}

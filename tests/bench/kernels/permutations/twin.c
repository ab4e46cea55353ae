#include <stdio.h>

static void swap(int *v, int i, int j) {
    int kept = v[i];
    v[i] = v[j];
    v[j] = kept;
}

int main(void) {
    int order[16] = {0}, pile[16] = {0};
    int n, most = 0, total = 0;
    if (scanf("%d", &n) != 1)
        return 1;
    for (int i = 0; i < n; i++)
        order[i] = i;
    for (;;) {
        for (int i = 0; i < n; i++)
            pile[i] = order[i];
        int flips = 0;
        for (; pile[0] != 0; flips++)
            for (int i = 0, j = pile[0]; i < j; i++, j--)
                swap(pile, i, j);
        total += flips;
        if (flips > most)
            most = flips;
        int i = n - 2, j = n - 1;
        while (i > 0 && order[i] > order[i + 1])
            i--;
        if (order[i] > order[i + 1])
            break;
        while (order[j] < order[i])
            j--;
        swap(order, i, j);
        for (i++, j = n - 1; i < j; i++, j--)
            swap(order, i, j);
    }
    printf("%d\n%d\n", most, total);
    return 0;
}

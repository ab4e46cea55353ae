#include <stdbool.h>
#include <stdio.h>

static int n, solutions;
static bool column[20], rising[40], falling[40];

static void place(int row) {
    if (row == n) {
        solutions++;
        return;
    }
    for (int c = 0; c < n; c++) {
        if (!column[c] && !rising[row + c] && !falling[row - c + n]) {
            column[c] = rising[row + c] = falling[row - c + n] = true;
            place(row + 1);
            column[c] = rising[row + c] = falling[row - c + n] = false;
        }
    }
}

int main(void) {
    int rounds;
    if (scanf("%d %d", &n, &rounds) != 2)
        return 1;
    for (int round = 0; round < rounds; round++)
        place(0);
    printf("%d\n", solutions);
    return 0;
}

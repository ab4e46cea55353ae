#include <stdio.h>

int main(void) {
    int n, amount, balance = 0;
    if (scanf("%d", &n) != 1)
        return 1;
    for (int i = 0; i < n; i++) {
        if (scanf("%d", &amount) != 1)
            return 1;
        balance += amount;
        printf("%6d %10d\n", amount, balance);
    }
    return 0;
}

#include <stdio.h>

int main(void) {
    int size, inside = 0;
    if (scanf("%d", &size) != 1 || size < 1)
        return 1;
    for (int row = 0; row < size; row++) {
        for (int column = 0; column < size; column++) {
            float cx = 2.5f * (float)column / (float)size - 2.0f;
            float cy = 2.5f * (float)row / (float)size - 1.25f;
            float x = 0.0f, y = 0.0f;
            int steps;
            for (steps = 0; steps < 200; steps++) {
                if (x * x + y * y > 4.0f)
                    break;
                float next = x * x - y * y + cx;
                y = 2.0f * x * y + cy;
                x = next;
            }
            if (steps == 200)
                inside++;
        }
    }
    printf("%d\n", inside * 1000 / (size * size));
    return 0;
}

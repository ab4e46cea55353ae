#include <stdio.h>

int main(void) {
    int n, passed = 0, best_student = 0;
    double best_grade = -1.0, sum = 0.0;
    if (scanf("%d", &n) != 1)
        return 1;
    for (int i = 0; i < n; i++) {
        int student;
        double grade;
        if (scanf("%d %lf", &student, &grade) != 2)
            return 1;
        sum += grade;
        if (grade >= 7.0)
            passed++;
        if (grade > best_grade) {
            best_grade = grade;
            best_student = student;
        }
    }
    printf("%d\n%d\n%d\n", passed, best_student, (int)sum);
    return 0;
}

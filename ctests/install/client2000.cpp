#include "Random.h"

int main() {
    Random rv(123456789);
    double sum = 0;
    for (int i = 0; i < 1000; i++) sum += rv.normal(10., 2.);
    if (fabs(sum / 1000 - 10) > 0.3) return 1;
    cout << "ok" << endl;
}

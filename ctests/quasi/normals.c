/* A program that has no use for direction numbers. */
#include <randist.h>

int main(void) {
    double values[100];
    randist_rng *rng = randist_new(NULL, 1);
    const randist_status status =
        randist_normal_fill(rng, randist_normal(rng, 0, 1), 1, values, 100);
    randist_free(rng);
    return status;
}

/* Linked statically, this must leave the other distributions behind. */
#include <randist.h>
#include <stdio.h>

int main(void) {
    double x[100];
    randist_rng *rng = randist_new(NULL, 1);
    if (randist_normal_fill(rng, 0, 1, x, 100) != RANDIST_OK) return 1;
    if (!(randist_normal(rng, 10, 1) > x[0])) return 1;
    randist_free(rng);
    return puts("ok") < 0;
}

/* Every client in this folder prints "ok" if the library it was built against works. */
#include <randist.h>
#include <stdio.h>

int main(void) {
    /* The C++ standard gives the 10000th output of this seed. */
    const uint64_t seed = 5489;
    randist_rng *rng = randist_from_state("mt19937", &seed, 1);
    if (randist_jump_ahead(rng, 9999) != RANDIST_OK || randist_u32(rng) != 4123659995u) return 1;
    if (!(randist_gamma(rng, 0, 1, 2.5) > 0)) return 1;
    randist_free(rng);
    return puts("ok") < 0;
}

/* Linked with the static library ahead of -lm, this must still call the C library's functions. */
#define _GNU_SOURCE
#include <dlfcn.h>
#include <math.h>
#include <randist.h>
#include <stdio.h>

#define FROM_LIBM(name) ((void *)name == dlsym(libm, #name))

int main(void) {
    void *libm = dlopen("libm.so.6", RTLD_NOW);
    randist_rng *rng = randist_new(NULL, 1);
    if (!libm || !(randist_gamma(rng, 0, 1, 2.5) > 0)) return 1;
    randist_free(rng);
    if (!(FROM_LIBM(cbrt) && FROM_LIBM(fma) && FROM_LIBM(floor) && FROM_LIBM(fmod) &&
          FROM_LIBM(sqrt)))
        return 1;
    return puts("ok") < 0;
}

/* instructions [hide]: prints the vectors in use and a word of the default engine. With an
 * argument, the processor seems to lack AES, as none of QEMU's does. Link with
 * -Wl,--wrap=getauxval. */
#include <inttypes.h>
#include <randist.h>
#include <stdio.h>
#include <sys/auxv.h>

static int hides_aes;

unsigned long __real_getauxval(unsigned long type);
unsigned long __wrap_getauxval(unsigned long type) {
    const unsigned long hidden = hides_aes && type == AT_HWCAP ? HWCAP_AES : 0;
    return __real_getauxval(type) & ~hidden;
}

int main(int argc, char **argv) {
    (void)argv;
    hides_aes = argc > 1;
    randist_rng *g = randist_new(NULL, 1);
    printf("%s %016" PRIx64 "\n", randist_simd(), randist_u64(g));
    randist_free(g);
    return randist_last_status();
}

/* File names are UTF-8, whatever the system's code page. Windows's own wide calls are the witness.
 */
#include <randist.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

/* Letters of three scripts, which no one code page holds, and one beyond 16 bits. */
#define NARROW                                                                                     \
    "Gr\xc3\xb6\xc3\x9f"                                                                           \
    "e \xce\xbb\xe6\x97\xa5\xf0\x9d\x9c\x8e.txt"
#define WIDE                                                                                       \
    L"Gr\x00f6\x00df"                                                                              \
    L"e \x03bb\x65e5\xd835\xdf0e.txt"

#define EXPECT(condition) expect((condition), #condition)

static void expect(int holds, const char *condition) {
    if (holds) return;
    fprintf(stderr, "FAILED: %s (%s)\n", condition, randist_last_error());
    exit(1);
}

static void checkpoint_replaces_its_file(void) {
    randist_rng *rng = randist_new("ars7", 1), *loaded;
    char saved[512], read[512] = "";
    FILE *file;
    EXPECT(randist_save_file(rng, NARROW) == RANDIST_OK);
    randist_u64(rng);
    EXPECT(randist_save_file(rng, ".\\" NARROW) == RANDIST_OK);
    EXPECT((file = _wfopen(WIDE, L"r")) && fscanf(file, "%511s", read) == 1 && !fclose(file));
    EXPECT(randist_save(rng, saved, sizeof saved) && !strcmp(saved, read));
    EXPECT((loaded = randist_load_file(NARROW)) && randist_u64(loaded) == randist_u64(rng));
    randist_free(loaded);
    randist_free(rng);
}

static void data_with_windows_line_ends_is_read(void) {
    double column[2] = {0, 0};
    FILE *file = _wfopen(WIDE, L"w");
    EXPECT(file && fputs("1 2.5\n3 4.5\n", file) >= 0 && !fclose(file));
    EXPECT(randist_read_column(NARROW, 2, 1, column, 2) == 2);
    EXPECT(column[0] == 2.5 && column[1] == 4.5);
}

int main(void) {
    EXPECT(sizeof(long) == 4);
    checkpoint_replaces_its_file();
    data_with_windows_line_ends_is_read();
    EXPECT(!_wremove(WIDE));
    EXPECT(!randist_load_file(NARROW) && strstr(randist_last_error(), NARROW));
    EXPECT(!randist_load_file("Gr\xf6\xdf"
                              "e.txt") &&
           strstr(randist_last_error(), "UTF-8"));
    return puts("ok") < 0;
}

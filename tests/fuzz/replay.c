/* Runs files through their targets, without libFuzzer: replay KIND/TARGET/FILE...
 * One whose KIND is "seeds" must also be read, or else fuzzing would not get far from it. */
#include "harness.h"

#include <libgen.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/time.h>

enum { MAX_BYTES = 1 << 20, HANG_SECONDS = 10 };

static void replay(char *path)
{
    static uint8_t bytes[MAX_BYTES];
    FILE *file = fopen(path, "rbe");
    EXPECT(file);
    const size_t size = fread(bytes, 1, sizeof bytes, file);
    EXPECT(feof(file) && fclose(file) == 0);
    (void)fprintf(stderr, "%s\n", path);

    char *folder = dirname(path);
    const fuzz_target *target = fuzz_find(basename(folder));
    const bool is_seed = strcmp(basename(dirname(folder)), "seeds") == 0;
    EXPECT(target);
    /* In processor time, so that a busy machine cannot fail it. */
    EXPECT(setitimer(ITIMER_PROF, &(struct itimerval){.it_value.tv_sec = HANG_SECONDS}, NULL) == 0);
    const topocad_status status = fuzz_run(target, bytes, size);
    EXPECT(status != FUZZ_SKIPPED && status != TOPOCAD_ERROR_MEMORY);
    EXPECT(!is_seed || status == TOPOCAD_OK || status == TOPOCAD_ERROR_CANCELLED);
}

int main(int count, char **arguments)
{
    EXPECT(count > 1);
    for (int i = 1; i < count; i++)
        replay(arguments[i]);
    (void)printf("%d fuzz seeds and findings replayed\n", count - 1);
    return EXIT_SUCCESS;
}

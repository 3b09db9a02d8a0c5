/* libFuzzer's entry points. FUZZ_TARGET names the target. */
#include "harness.h"

#include <stdlib.h>
#include <string.h>

size_t LLVMFuzzerMutate(uint8_t *bytes, size_t size, size_t room);

int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t size)
{
    const char *name = getenv("FUZZ_TARGET");
    EXPECT(name && fuzz_find(name));
    fuzz_run(fuzz_find(name), bytes, size);
    return 0;
}

typedef struct {
    size_t start, length;
} span;

static bool is_digit(uint8_t c) { return c >= '0' && c <= '9'; }
static bool is_in_number(uint8_t c) { return is_digit(c) || c == '.' || c == '-'; }

/* The first number from `place` on. */
static span find_number(const uint8_t *bytes, size_t size, size_t place)
{
    while (place < size && !is_digit(bytes[place]))
        place++;
    while (place > 0 && is_in_number(bytes[place - 1]))
        place--;
    span found = {place, 0};
    while (place + found.length < size && is_in_number(bytes[place + found.length]))
        found.length++;
    return found;
}

/* Changing bytes mostly breaks a file's syntax. So half the time a whole number is replaced, by an
 * awkward one or by another from the file, which also redirects references. */
size_t LLVMFuzzerCustomMutator(uint8_t *bytes, size_t size, size_t room, unsigned seed)
{
    static const char *const awkward[] = {
        "0",     "1",     "-1",     "2",     "3",          "0.5",        "90",  "360",
        "4096",  "65536", "1e-7",   "1e-12", "1e-29",      "1e-320",     "1e9", "9e14",
        "-9e14", "9e29",  "-1e308", "1e99",  "2147483647", "4294967296", "nan", "inf"};
    char number[32];
    if (size == 0 || rand_r(&seed) % 2)
        return LLVMFuzzerMutate(bytes, size, room);
    const span old = find_number(bytes, size, (size_t)rand_r(&seed) % size),
               other = find_number(bytes, size, (size_t)rand_r(&seed) % size);
    const bool is_copied = rand_r(&seed) % 2 && other.length <= sizeof number;
    const char *pick = awkward[(size_t)rand_r(&seed) % (sizeof awkward / sizeof *awkward)];
    const size_t length = is_copied ? other.length : strlen(pick), end = old.start + old.length;
    if (old.length == 0 || size - old.length + length > room)
        return LLVMFuzzerMutate(bytes, size, room);
    memcpy(number, is_copied ? (const char *)bytes + other.start : pick, length);
    memmove(bytes + old.start + length, bytes + end, size - end);
    memcpy(bytes + old.start, number, length);
    return size - old.length + length;
}

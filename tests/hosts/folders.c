#include "core/file.h"
#include "core/text.h"
#include "hosts/jobs.h"

#include <dirent.h>
#include <stdio.h>
#include <stdlib.h>

path path_in(const char *folder, const char *name)
{
    path joined;
    tc_format(joined.text, sizeof joined.text, "%s/%s", folder, name);
    return joined;
}

path make_folder(void)
{
    path folder = path_in(BUILD_FOLDER, "host-XXXXXX");
    ck_assert_ptr_nonnull(mkdtemp(folder.text));
    return folder;
}

static const char *next_name(DIR *listing)
{
    for (const struct dirent *entry = NULL; (entry = readdir(listing));)
        if (strcmp(entry->d_name, ".") != 0 && strcmp(entry->d_name, "..") != 0)
            return entry->d_name;
    (void)closedir(listing);
    return NULL;
}

void remove_folder(const char *folder)
{
    DIR *listing = opendir(folder);
    for (const char *name = NULL; listing && (name = next_name(listing));)
        remove_folder(path_in(folder, name).text);
    ck_assert_int_eq(remove(folder), 0);
}

int count_files(const char *folder)
{
    int count = 0;
    for (DIR *listing = opendir(folder); listing && next_name(listing);)
        count++;
    return count;
}

void check_same_files(const char *folder, const char *other)
{
    DIR *listing = opendir(folder);
    if (listing) {
        ck_assert_int_eq(count_files(folder), count_files(other));
        for (const char *name = NULL; (name = next_name(listing));)
            check_same_files(path_in(folder, name).text, path_in(other, name).text);
        return;
    }
    tc_file first, second;
    OK(tc_file_load(arena, folder, &first));
    OK(tc_file_load(arena, other, &second));
    ck_assert_msg(first.size == second.size && memcmp(first.bytes, second.bytes, first.size) == 0,
                  "%s differs from %s", other, folder);
}

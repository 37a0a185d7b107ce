#define _GNU_SOURCE
#include "locate.h"

#include <dlfcn.h>
#include <libgen.h>
#include <limits.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

static bool is_in(const char *folder, const char *name, char *path) {
    return folder && *folder && snprintf(path, PATH_MAX, "%s/%s", folder, name) < PATH_MAX && access(path, R_OK) == 0;
}

bool locate_jar(char *path) {
    const char *named = getenv("VK_VKGUARD_JAR");
    if (named) {
        return realpath(named, path) != NULL;
    }
    Dl_info self;
    char library[PATH_MAX];
    return dladdr((void *)locate_jar, &self) && realpath(self.dli_fname, library) &&
           is_in(dirname(library), "vkguard.jar", path);
}

static bool is_jdk(const char *home, char *path) {
    return is_in(home, "lib/server/libjvm.so", path);
}

bool locate_jvm(char *path) {
    if (is_jdk(getenv("VK_VKGUARD_JAVA_HOME"), path) || is_jdk(getenv("JAVA_HOME"), path)) {
        return true;
    }
    char *folders = strdup(getenv("PATH") ? getenv("PATH") : "");
    char *rest = folders;
    char java[PATH_MAX];
    bool found = false;
    while (rest && !found) {
        found = is_in(strsep(&rest, ":"), "java", path) && realpath(path, java) && is_jdk(dirname(dirname(java)), path);
    }
    free(folders);
    return found;
}

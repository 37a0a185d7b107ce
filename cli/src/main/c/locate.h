/* Finds the files that the layer needs. Each function fills a buffer of PATH_MAX bytes, and returns whether it could. */
#ifndef VKGUARD_LOCATE_H
#define VKGUARD_LOCATE_H

#include <stdbool.h>

/* The jar that `vkguard run` names, or else the one beside this library. */
bool locate_jar(char *path);

/* libjvm.so of the JDK that `vkguard run` names, or else of JAVA_HOME, or else of the java on the PATH. */
bool locate_jvm(char *path);

#endif

#define _GNU_SOURCE
#include "jvm.h"

#include <dlfcn.h>
#include <jni.h>
#include <limits.h>
#include <locale.h>
#include <pthread.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/resource.h>
#include <unistd.h>

#include "locate.h"

#define COUNT(array) (sizeof(array) / sizeof(array)[0])

enum { USUAL_STACK_BYTES = 8 << 20, MAX_STACK_BYTES = 1 << 30 };

static struct java_functions functions;
static JavaVM *jvm;
static jclass entry;
static pid_t owner;

static void complain(const char *what, const char *detail) {
    fprintf(stderr, "vkguard: validation is off, because %s%s\n", what, detail);
}

static JavaVM *running_jvm(void) {
    void *library = dlopen("libjvm.so", RTLD_NOW | RTLD_NOLOAD);
    jint (*list)(JavaVM **, jsize, jsize *) = library ? dlsym(library, "JNI_GetCreatedJavaVMs") : NULL;
    JavaVM *found = NULL;
    jsize count = 0;
    return list && list(&found, 1, &count) == JNI_OK && count > 0 ? found : NULL;
}

static void die_of(int number) {
    signal(number, SIG_DFL);
    raise(number);
}

/*
 * The JVM takes these signals over, and hands those that are not its own to the handler that it found. With none, it
 * would report the program's crash as its own, and ignore a broken pipe.
 */
static void keep_default_signals(void) {
    static const int taken[] = {SIGSEGV, SIGBUS, SIGFPE, SIGILL, SIGPIPE, SIGXFSZ};
    for (size_t i = 0; i < COUNT(taken); i++) {
        struct sigaction present;
        if (sigaction(taken[i], NULL, &present) == 0 && present.sa_handler == SIG_DFL) {
            signal(taken[i], die_of);
        }
    }
}

/* After Runtime.halt the JVM has stopped, so exit handlers that call Vulkan would wait for ever. */
static void JNICALL halt(jint status) {
    fflush(NULL);
    _exit(status);
}

/* The JVM fences the main thread's stack at this size, so it must be what the program has anyway. */
static unsigned long stack_bytes(void) {
    struct rlimit limit;
    if (getrlimit(RLIMIT_STACK, &limit) != 0 || limit.rlim_cur < USUAL_STACK_BYTES) {
        return USUAL_STACK_BYTES;
    }
    return limit.rlim_cur > MAX_STACK_BYTES ? MAX_STACK_BYTES : limit.rlim_cur;
}

/* A JVM that is given two collectors does not start. */
static bool user_chose_collector(void) {
    const char *before = getenv("JAVA_TOOL_OPTIONS");
    const char *after = getenv("_JAVA_OPTIONS");
    return (before && strstr(before, "GC")) || (after && strstr(after, "GC"));
}

static JavaVM *new_jvm(void) {
    char path[PATH_MAX];
    if (!locate_jvm(path)) {
        complain("no JVM was found; ", "set JAVA_HOME to a JDK 17 or newer");
        return NULL;
    }
    void *library = dlopen(path, RTLD_NOW | RTLD_GLOBAL);
    jint (*create)(JavaVM **, void **, void *) = library ? dlsym(library, "JNI_CreateJavaVM") : NULL;
    if (!create) {
        complain("the JVM cannot be loaded: ", dlerror());
        return NULL;
    }
    char stack[32];
    snprintf(stack, sizeof stack, "-Xss%lu", stack_bytes());
    JavaVMOption options[] = {
        {"exit", (void *)halt},
        {stack, NULL},
        {"-Xrs", NULL},
        {"-XX:-UsePerfData", NULL},
        {"-XX:+DisplayVMOutputToStderr", NULL},
        /* Fewer signals, for the sake of programs that set a crash handler after they create an instance. */
        {"-XX:+UnlockDiagnosticVMOptions", NULL},
        {"-XX:-ImplicitNullChecks", NULL},
        {"-Djava.class.path=/dev/null", NULL},
        {"--enable-native-access=ALL-UNNAMED", NULL},
        {"--add-exports=java.base/jdk.internal.misc=ALL-UNNAMED", NULL},
        /* The collector with the fewest threads. It is last, so that it can be left out. */
        {"-XX:+UseSerialGC", NULL},
    };
    JavaVMInitArgs arguments = {JNI_VERSION_1_8, COUNT(options) - user_chose_collector(), options, JNI_TRUE};
    keep_default_signals();
    /* The JVM sets the locale from the environment, which would change how the program prints numbers. */
    char *locale = strdup(setlocale(LC_ALL, NULL));
    JavaVM *created = NULL;
    void *env;
    if (create(&created, &env, &arguments) != JNI_OK) {
        complain("the JVM did not start: ", path);
        created = NULL;
    }
    if (locale) {
        setlocale(LC_ALL, locale);
    }
    free(locale);
    return created;
}

/* Each of these two does nothing once an exception is pending, so that a sequence of them needs one check. */

static jobject construct(JNIEnv *env, const char *name, const char *signature, ...) {
    jclass type = (*env)->ExceptionCheck(env) ? NULL : (*env)->FindClass(env, name);
    jmethodID method = type ? (*env)->GetMethodID(env, type, "<init>", signature) : NULL;
    va_list arguments;
    va_start(arguments, signature);
    jobject made = method ? (*env)->NewObjectV(env, type, method, arguments) : NULL;
    va_end(arguments);
    return made;
}

static jobject call(JNIEnv *env, jobject target, const char *name, const char *signature, jobject argument) {
    if ((*env)->ExceptionCheck(env) || !target) {
        return NULL;
    }
    jmethodID method = (*env)->GetMethodID(env, (*env)->GetObjectClass(env, target), name, signature);
    jobject result = method ? (*env)->CallObjectMethod(env, target, method, argument) : NULL;
    return (*env)->ExceptionCheck(env) ? NULL : result;
}

/* new URLClassLoader(new URL[] {new File(jar).toURI().toURL()}, null).loadClass("...ShimEntry") */
static jclass load_entry(JNIEnv *env, const char *jar) {
    jstring name = (*env)->NewStringUTF(env, "dev.vkguard.cli.boot.ShimEntry");
    jobject file = construct(env, "java/io/File", "(Ljava/lang/String;)V", (*env)->NewStringUTF(env, jar));
    jobject url = call(env, call(env, file, "toURI", "()Ljava/net/URI;", NULL), "toURL", "()Ljava/net/URL;", NULL);
    jobject urls = url ? (*env)->NewObjectArray(env, 1, (*env)->GetObjectClass(env, url), url) : NULL;
    jobject loader = construct(env, "java/net/URLClassLoader", "([Ljava/net/URL;Ljava/lang/ClassLoader;)V", urls, NULL);
    return call(env, loader, "loadClass", "(Ljava/lang/String;)Ljava/lang/Class;", name);
}

static void finish(void) {
    JNIEnv *env;
    /* The child of a fork has the exit handlers, but not the JVM's threads. */
    if (getpid() == owner && (*jvm)->AttachCurrentThreadAsDaemon(jvm, (void **)&env, NULL) == JNI_OK) {
        (*env)->CallStaticVoidMethod(env, entry, (*env)->GetStaticMethodID(env, entry, "finish", "()V"));
        (*env)->ExceptionClear(env);
    }
}

static void start_layer(JNIEnv *env, const char *jar, bool joined) {
    jclass type = load_entry(env, jar);
    jmethodID start = type ? (*env)->GetStaticMethodID(env, type, "start", "(Z)[J") : NULL;
    jlongArray result = start ? (*env)->CallStaticObjectMethod(env, type, start, (jboolean)joined) : NULL;
    if ((*env)->ExceptionCheck(env)) {
        (*env)->ExceptionDescribe(env);
        complain("Java 17 or newer could not load ", jar);
    } else if (result) {
        jlong pointers[3];
        (*env)->GetLongArrayRegion(env, result, 0, COUNT(pointers), pointers);
        functions = (struct java_functions){(void *)pointers[0], (void *)pointers[1], (void *)pointers[2]};
        if (!joined) {
            entry = (*env)->NewGlobalRef(env, type);
            owner = getpid();
            atexit(finish);
        }
    }
}

static void *boot(void *unused) {
    /* The JVM's threads inherit this, so they never take a signal that the program waits for. */
    sigset_t all;
    sigfillset(&all);
    pthread_sigmask(SIG_BLOCK, &all, NULL);

    char jar[PATH_MAX];
    if (!locate_jar(jar)) {
        complain("vkguard.jar is not beside the layer's library, ", "nor at VK_VKGUARD_JAR");
        return unused;
    }
    JavaVM *running = running_jvm();
    jvm = running ? running : new_jvm();
    JNIEnv *env;
    if (jvm && (*jvm)->AttachCurrentThreadAsDaemon(jvm, (void **)&env, NULL) == JNI_OK) {
        start_layer(env, jar, running != NULL);
        (*jvm)->DetachCurrentThread(jvm);
    }
    return unused;
}

/* The caller's thread may have a small stack, and should not become the JVM's main thread. */
static void boot_on_own_thread(void) {
    pthread_attr_t attributes;
    pthread_attr_init(&attributes);
    pthread_attr_setstacksize(&attributes, USUAL_STACK_BYTES);
    pthread_t thread;
    int error = pthread_create(&thread, &attributes, boot, NULL);
    pthread_attr_destroy(&attributes);
    if (error) {
        complain("no thread could be started: ", strerror(error));
    } else {
        pthread_join(thread, NULL);
    }
}

const struct java_functions *java_functions(void) {
    static pthread_once_t once = PTHREAD_ONCE_INIT;
    pthread_once(&once, boot_on_own_thread);
    return &functions;
}

/* Gets the Java side of the layer running, in the process's JVM or in a new one. */
#ifndef VKGUARD_JVM_H
#define VKGUARD_JVM_H

/* In the order in which ShimEntry.start returns them. */
struct java_functions {
    void *get_instance_proc_addr;
    void *get_device_proc_addr;
    void *emulator_get_instance_proc_addr;
};

/* Starts the layer on the first call. If that fails, the cause has been printed and every function is null. */
const struct java_functions *java_functions(void);

#endif

/*
 * What the Vulkan loader sees: VK_LAYER_VKGUARD_validation, and the emulator as a driver. Both only hand out function
 * pointers that lead into Java. The few types are those of vk_layer.h, so that building needs no Vulkan headers.
 */
#include <stddef.h>
#include <stdint.h>

#include "jvm.h"

#define EXPORT __attribute__((visibility("default")))

enum { SUCCESS = 0, ERROR_INITIALIZATION_FAILED = -3, ERROR_INCOMPATIBLE_DRIVER = -9 };
enum { LAYER_INTERFACE = 2, OLDEST_DRIVER_INTERFACE = 2, NEWEST_DRIVER_INTERFACE = 5 };

struct negotiation {
    int32_t type;
    void *next;
    uint32_t version;
    void *get_instance_proc_addr;
    void *get_device_proc_addr;
    void *get_physical_device_proc_addr;
};

EXPORT int32_t vkNegotiateLoaderLayerInterfaceVersion(struct negotiation *negotiation) {
    if (negotiation->version < LAYER_INTERFACE || !java_functions()->get_instance_proc_addr) {
        return ERROR_INITIALIZATION_FAILED;
    }
    negotiation->version = LAYER_INTERFACE;
    negotiation->get_instance_proc_addr = java_functions()->get_instance_proc_addr;
    negotiation->get_device_proc_addr = java_functions()->get_device_proc_addr;
    negotiation->get_physical_device_proc_addr = NULL;
    return SUCCESS;
}

EXPORT int32_t vk_icdNegotiateLoaderICDInterfaceVersion(uint32_t *version) {
    if (*version < OLDEST_DRIVER_INTERFACE || !java_functions()->emulator_get_instance_proc_addr) {
        return ERROR_INCOMPATIBLE_DRIVER;
    }
    if (*version > NEWEST_DRIVER_INTERFACE) {
        *version = NEWEST_DRIVER_INTERFACE;
    }
    return SUCCESS;
}

EXPORT void *vk_icdGetInstanceProcAddr(void *instance, const char *name) {
    void *(*emulator)(void *, const char *) = java_functions()->emulator_get_instance_proc_addr;
    return emulator ? emulator(instance, name) : NULL;
}

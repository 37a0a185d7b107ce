/* Copies between two buffers, and destroys nothing but its extra instances. Its arguments name what else it does. */
#include <locale.h>
#include <pthread.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/wait.h>
#include <unistd.h>
#include <vulkan/vulkan.h>

#define TYPE(name) .sType = VK_STRUCTURE_TYPE_##name
#define THREADS 4

static char **arguments;
static VkDevice device;
static uint32_t host_memory;

static int asked(const char *word) {
    for (char **each = arguments; *each; each++) {
        if (strcmp(*each, word) == 0) return 1;
    }
    return 0;
}

static void check(VkResult result) {
    if (result < 0) {
        printf("VkResult %d\n", result);
        exit(99);
    }
}

static VkBool32 on_message(VkDebugUtilsMessageSeverityFlagBitsEXT severity, VkDebugUtilsMessageTypeFlagsEXT types,
                           const VkDebugUtilsMessengerCallbackDataEXT *data, void *user) {
    printf("%s heard %s\n", (char *)user, data->pMessageIdName);
    return VK_TRUE;
}

static VkInstance open_device(VkDevice *opened) {
    const char *utils = VK_EXT_DEBUG_UTILS_EXTENSION_NAME;
    VkInstanceCreateInfo info = {TYPE(INSTANCE_CREATE_INFO), .enabledExtensionCount = 1, .ppEnabledExtensionNames = &utils};
    VkInstance instance;
    check(vkCreateInstance(&info, NULL, &instance));
    uint32_t one = 1;
    VkPhysicalDevice physical;
    check(vkEnumeratePhysicalDevices(instance, &one, &physical));
    VkPhysicalDeviceProperties properties;
    vkGetPhysicalDeviceProperties(physical, &properties);
    if (asked("name")) puts(properties.deviceName);
    VkPhysicalDeviceMemoryProperties types;
    vkGetPhysicalDeviceMemoryProperties(physical, &types);
    while (!(types.memoryTypes[host_memory].propertyFlags & VK_MEMORY_PROPERTY_HOST_COHERENT_BIT)) host_memory++;
    float priority = 1;
    VkDeviceQueueCreateInfo queue = {TYPE(DEVICE_QUEUE_CREATE_INFO), .queueCount = 1, .pQueuePriorities = &priority};
    VkDeviceCreateInfo device_info = {TYPE(DEVICE_CREATE_INFO), .queueCreateInfoCount = 1, .pQueueCreateInfos = &queue};
    check(vkCreateDevice(physical, &device_info, NULL, opened));
    if (asked("messenger")) {
        VkDebugUtilsMessengerCreateInfoEXT wish = {
            TYPE(DEBUG_UTILS_MESSENGER_CREATE_INFO_EXT), .messageSeverity = VK_DEBUG_UTILS_MESSAGE_SEVERITY_ERROR_BIT_EXT,
            .messageType = VK_DEBUG_UTILS_MESSAGE_TYPE_VALIDATION_BIT_EXT, .pfnUserCallback = on_message, .pUserData = "copier"};
        VkDebugUtilsMessengerEXT messenger;
        check(((PFN_vkCreateDebugUtilsMessengerEXT)vkGetInstanceProcAddr(instance, "vkCreateDebugUtilsMessengerEXT"))(
            instance, &wish, NULL, &messenger));
    }
    return instance;
}

static VkBuffer buffer(VkBufferUsageFlags usage, int **bytes) {
    VkBuffer made;
    check(vkCreateBuffer(device, &(VkBufferCreateInfo){TYPE(BUFFER_CREATE_INFO), .size = 64, .usage = usage}, NULL, &made));
    VkMemoryRequirements needs;
    vkGetBufferMemoryRequirements(device, made, &needs);
    VkMemoryAllocateInfo info = {TYPE(MEMORY_ALLOCATE_INFO), .allocationSize = needs.size, .memoryTypeIndex = host_memory};
    VkDeviceMemory memory;
    check(vkAllocateMemory(device, &info, NULL, &memory));
    check(vkBindBufferMemory(device, made, memory, 0));
    check(vkMapMemory(device, memory, 0, VK_WHOLE_SIZE, 0, (void **)bytes));
    **bytes = 0;
    return made;
}

/* Returns a command buffer with one copy, and where the copy goes. */
static VkCommandBuffer record(int **target) {
    VkCommandPool pool;
    check(vkCreateCommandPool(device, &(VkCommandPoolCreateInfo){TYPE(COMMAND_POOL_CREATE_INFO)}, NULL, &pool));
    VkCommandBuffer commands;
    VkCommandBufferAllocateInfo info = {TYPE(COMMAND_BUFFER_ALLOCATE_INFO), .commandPool = pool, .commandBufferCount = 1};
    check(vkAllocateCommandBuffers(device, &info, &commands));
    int *source;
    VkBuffer from = buffer(VK_BUFFER_USAGE_TRANSFER_SRC_BIT, &source);
    VkBuffer to = buffer(asked("bad-copy") ? VK_BUFFER_USAGE_VERTEX_BUFFER_BIT : VK_BUFFER_USAGE_TRANSFER_DST_BIT, target);
    *source = 42;
    check(vkBeginCommandBuffer(commands, &(VkCommandBufferBeginInfo){TYPE(COMMAND_BUFFER_BEGIN_INFO)}));
    vkCmdCopyBuffer(commands, from, to, 1, &(VkBufferCopy){.size = 4});
    check(vkEndCommandBuffer(commands));
    return commands;
}

static void *record_on_thread(void *unused) {
    int *target;
    record(&target);
    return unused;
}

static void wait_at_exit(void) {
    printf("waited at exit %d\n", vkDeviceWaitIdle(device));
}

/* Uses 4 MB of the main thread's stack. */
static int recurse(int depth) {
    volatile char frame[4096] = {1};
    return depth == 1000 ? 0 : recurse(depth + 1) + frame[0];
}

int main(int count, char **given) {
    arguments = given;
    setvbuf(stdout, NULL, _IOLBF, 0);
    if (asked("atexit")) atexit(wait_at_exit);
    for (int i = 0; asked("instances") && i < 3; i++) {
        VkDevice extra;
        VkInstance instance = open_device(&extra);
        if (i != 1) {
            vkDestroyDevice(extra, NULL);
            vkDestroyInstance(instance, NULL);
        }
    }
    open_device(&device);
    pthread_t threads[THREADS];
    for (int i = 0; asked("threads") && i < THREADS; i++) pthread_create(&threads[i], NULL, record_on_thread, NULL);
    for (int i = 0; asked("threads") && i < THREADS; i++) pthread_join(threads[i], NULL);

    int *target;
    VkCommandBuffer commands = record(&target);
    VkQueue queue;
    vkGetDeviceQueue(device, 0, 0, &queue);
    check(vkQueueSubmit(queue, 1, &(VkSubmitInfo){TYPE(SUBMIT_INFO), .commandBufferCount = 1, .pCommandBuffers = &commands}, 0));
    check(vkQueueWaitIdle(queue));
    printf("copied %d\n", *target);

    if (asked("habits")) {
        printf("locale %s, depth %d\n", setlocale(LC_ALL, NULL), recurse(0));
        if (fork() == 0) _Exit(0);
        wait(NULL);
    }
    if (asked("crash")) *(volatile int *)8 = 1;
    if (asked("quick-exit")) _exit(0);
    return asked("fail") ? 7 : 0;
}

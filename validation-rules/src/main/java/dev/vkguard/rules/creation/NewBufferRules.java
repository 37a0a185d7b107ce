package dev.vkguard.rules.creation;

import static dev.vkguard.core.registry.Vk.VK_BUFFER_CREATE_DESCRIPTOR_BUFFER_CAPTURE_REPLAY_BIT_EXT;
import static dev.vkguard.core.registry.Vk.VK_BUFFER_CREATE_DEVICE_ADDRESS_CAPTURE_REPLAY_BIT;
import static dev.vkguard.core.registry.Vk.VK_BUFFER_CREATE_PROTECTED_BIT;
import static dev.vkguard.core.registry.Vk.VK_BUFFER_CREATE_VIDEO_PROFILE_INDEPENDENT_BIT_KHR;
import static dev.vkguard.core.registry.Vk.VK_BUFFER_USAGE_DESCRIPTOR_HEAP_BIT_EXT;
import static dev.vkguard.core.registry.Vk.VK_BUFFER_USAGE_INDIRECT_BUFFER_BIT;
import static dev.vkguard.core.registry.Vk.VK_BUFFER_USAGE_SHADER_DEVICE_ADDRESS_BIT;
import static dev.vkguard.core.registry.Vk.VK_BUFFER_USAGE_STORAGE_BUFFER_BIT;
import static dev.vkguard.core.registry.Vk.VK_BUFFER_USAGE_STORAGE_TEXEL_BUFFER_BIT;
import static dev.vkguard.core.registry.Vk.VK_BUFFER_USAGE_TILE_MEMORY_BIT_QCOM;
import static dev.vkguard.core.registry.Vk.VK_BUFFER_USAGE_TRANSFER_DST_BIT;
import static dev.vkguard.core.registry.Vk.VK_BUFFER_USAGE_TRANSFER_SRC_BIT;
import static dev.vkguard.core.registry.Vk.VK_BUFFER_USAGE_UNIFORM_BUFFER_BIT;
import static dev.vkguard.core.registry.Vk.VK_BUFFER_USAGE_UNIFORM_TEXEL_BUFFER_BIT;
import static dev.vkguard.core.registry.Vk.VK_BUFFER_USAGE_VIDEO_DECODE_SRC_BIT_KHR;
import static dev.vkguard.core.registry.Vk.VK_BUFFER_USAGE_VIDEO_ENCODE_DST_BIT_KHR;

import dev.vkguard.core.check.Check;
import dev.vkguard.core.math.Unsigned;
import dev.vkguard.core.object.Capabilities;
import dev.vkguard.core.registry.EnumType;
import dev.vkguard.core.registry.Feature;
import dev.vkguard.core.registry.Limit;
import dev.vkguard.core.rule.Checks;
import dev.vkguard.core.rule.Example;
import dev.vkguard.core.rule.Uncheckable;
import dev.vkguard.core.view.BufferUsageFlags2CreateInfo;

/** A buffer has a size and a usage that the device allows. */
@Example(
        wrong = "info.sType$Default().size(vertexBytes);",
        right = "info.sType$Default().size(vertexBytes).usage(VK_BUFFER_USAGE_VERTEX_BUFFER_BIT);")
@Uncheckable(
        value = {"06387", "06389"},
        reason = "The settings of a buffer collection are agreed on outside Vulkan, by Fuchsia's allocator.")
final class NewBufferRules {

    private static final EnumType USAGES = EnumType.named("VkBufferUsageFlagBits");
    /** The least maxBufferSize that a device may have. */
    private static final long ALWAYS_ALLOWED_BYTES = 1L << 30;

    private static final long FIRST_USAGES = 2L * VK_BUFFER_USAGE_INDIRECT_BUFFER_BIT - 1;
    private static final long TRANSFERS = VK_BUFFER_USAGE_TRANSFER_SRC_BIT | VK_BUFFER_USAGE_TRANSFER_DST_BIT;
    private static final long SHADER_DATA = VK_BUFFER_USAGE_UNIFORM_TEXEL_BUFFER_BIT
            | VK_BUFFER_USAGE_STORAGE_TEXEL_BUFFER_BIT
            | VK_BUFFER_USAGE_UNIFORM_BUFFER_BIT
            | VK_BUFFER_USAGE_STORAGE_BUFFER_BIT
            | VK_BUFFER_USAGE_SHADER_DEVICE_ADDRESS_BIT;

    private NewBufferRules() {}

    /** A buffer must have at least one byte. */
    @Checks("00912")
    static void isNotEmpty(NewBuffer buffer, Check check) {
        if (buffer.size() == 0) {
            check.reject(buffer.view().sizeField(), "a buffer must have at least one byte");
        }
    }

    /** A buffer is no larger than maxBufferSize. */
    @Checks("06409")
    static void isNotTooLarge(NewBuffer buffer, Check check) {
        if (Unsigned.less(ALWAYS_ALLOWED_BYTES, buffer.size())
                && check.device().capabilities().has("VK_KHR_maintenance4")) {
            check.atMost(buffer.view().sizeField(), Limit.MAX_BUFFER_SIZE);
        }
    }

    /** A buffer must have a usage. */
    @Checks("09500")
    static void hasUsage(NewBuffer buffer, Check check) {
        if (buffer.usage() == 0 && !buffer.isChained(BufferUsageFlags2CreateInfo.TYPE)) {
            check.reject(buffer.usageField(), "a buffer must have a usage");
        }
    }

    /** Each bit of the usage exists, and what adds it is enabled. */
    @Checks("09499")
    static void usageExists(NewBuffer buffer, Check check) {
        Capabilities capabilities = check.device().capabilities();
        long missing = capabilities.unavailable(USAGES, buffer.usage() & ~FIRST_USAGES);
        if (missing != 0 && !buffer.isChained(BufferUsageFlags2CreateInfo.TYPE) && !capabilities.exceedsRegistry()) {
            check.reject(buffer.usageField(), "this device does not have " + USAGES.namesOf(missing));
        }
    }

    /** A protected buffer must be only for transfers, shader data, video bitstreams or a descriptor heap. */
    @Checks("09641")
    static void protectedUsage(NewBuffer buffer, Check check) {
        if (buffer.isProtected()
                && buffer.hasUsage(~(TRANSFERS
                        | SHADER_DATA
                        | VK_BUFFER_USAGE_VIDEO_DECODE_SRC_BIT_KHR
                        | VK_BUFFER_USAGE_VIDEO_ENCODE_DST_BIT_KHR
                        | VK_BUFFER_USAGE_DESCRIPTOR_HEAP_BIT_EXT))) {
            check.reject(
                    buffer.usageField(),
                    "a protected buffer must be only for transfers, shader data, video bitstreams or a descriptor heap");
        }
    }

    /** A buffer in tile memory needs tileMemoryHeap. */
    @Checks("10762")
    static void tileMemoryIsEnabled(NewBuffer buffer, Check check) {
        if (buffer.hasUsage(VK_BUFFER_USAGE_TILE_MEMORY_BIT_QCOM)) {
            check.needs(Feature.TILE_MEMORY_HEAP, buffer.usageField(), "a buffer in tile memory");
        }
    }

    /** A buffer in tile memory cannot be sparse, protected, replayed or for any video profile. */
    @Checks("10763")
    static void tileMemoryFlags(NewBuffer buffer, Check check) {
        if (buffer.hasUsage(VK_BUFFER_USAGE_TILE_MEMORY_BIT_QCOM)
                && buffer.hasFlag(NewResource.SPARSE
                        | VK_BUFFER_CREATE_PROTECTED_BIT
                        | VK_BUFFER_CREATE_DEVICE_ADDRESS_CAPTURE_REPLAY_BIT
                        | VK_BUFFER_CREATE_DESCRIPTOR_BUFFER_CAPTURE_REPLAY_BIT_EXT
                        | VK_BUFFER_CREATE_VIDEO_PROFILE_INDEPENDENT_BIT_KHR)) {
            check.reject(
                    buffer.flagsField(),
                    "a buffer in tile memory cannot be sparse, protected, replayed or for any video profile");
        }
    }

    /** A buffer in tile memory must be only for shader data, and for transfers if the device has tileBufferTransfers. */
    @Checks("10764")
    static void tileMemoryUsage(NewBuffer buffer, Check check) {
        if (buffer.hasUsage(VK_BUFFER_USAGE_TILE_MEMORY_BIT_QCOM)
                && (buffer.hasUsage(~(VK_BUFFER_USAGE_TILE_MEMORY_BIT_QCOM | SHADER_DATA | TRANSFERS))
                        || (buffer.hasUsage(TRANSFERS) && check.lacks(Limit.TILE_BUFFER_TRANSFERS)))) {
            check.reject(
                    buffer.usageField(),
                    "a buffer in tile memory must be only for shader data, and for transfers if the device has tileBufferTransfers");
        }
    }
}

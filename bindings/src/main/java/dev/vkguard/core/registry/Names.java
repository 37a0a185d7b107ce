package dev.vkguard.core.registry;

/** The C names of the values that messages mention most. */
public final class Names {
    private Names() {}

    public static String layout(int layout) {
        return EnumType.named("VkImageLayout").nameOf(layout);
    }

    public static String imageType(int type) {
        return EnumType.named("VkImageType").nameOf(type);
    }

    public static String aspects(long mask) {
        return EnumType.named("VkImageAspectFlagBits").namesOf(mask);
    }

    public static String imageUsage(long mask) {
        return EnumType.named("VkImageUsageFlagBits").namesOf(mask);
    }

    public static String bufferUsage(long mask) {
        return EnumType.named(mask >>> Integer.SIZE == 0 ? "VkBufferUsageFlagBits" : "VkBufferUsageFlagBits2")
                .namesOf(mask);
    }

    public static String formatFeatures(long mask) {
        return EnumType.named(mask >>> 31 == 0 ? "VkFormatFeatureFlagBits" : "VkFormatFeatureFlagBits2")
                .namesOf(mask);
    }

    public static String queueFlags(long mask) {
        return EnumType.named("VkQueueFlagBits").namesOf(mask);
    }

    public static String hex(long value) {
        return "0x" + Long.toHexString(value);
    }
}

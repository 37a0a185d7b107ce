package dev.vkguard.core.settings;

import static java.nio.charset.StandardCharsets.UTF_8;

/** The numbers by which Vulkan's tools know VUIDs. */
public final class MessageIds {
    private static final int SEED = 8;

    private MessageIds() {}

    /** The {@code messageIdNumber} that the Khronos layer gives an id. */
    public static int of(String vuid) {
        byte[] bytes = vuid.getBytes(UTF_8);
        return net.jpountz.xxhash.XXHashFactory.safeInstance().hash32().hash(bytes, 0, bytes.length, SEED);
    }
}

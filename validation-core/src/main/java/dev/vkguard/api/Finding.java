package dev.vkguard.api;

import java.util.List;
import java.util.Optional;

/** Something that vkguard found. Programs read findings and do not implement this: it will gain methods. */
public interface Finding {
    /** A Vulkan object that a finding mentions. */
    interface Handle {
        /** The C type, such as {@code VkBuffer}. */
        String type();

        /** The handle's value, or in a capture its id. */
        long handle();

        /** The name that the program gave it through {@code VK_EXT_debug_utils} or {@code VK_EXT_debug_marker}. */
        Optional<String> name();
    }

    /** The id of the rule: a VUID of the specification, or one of ours that starts with {@code VKGUARD-}. */
    String vuid();

    Severity severity();

    /** The command as the program spelt it, such as {@code vkCmdCopyBuffer2KHR}. */
    String command();

    /** The C expression for the value at fault, such as {@code pRegions[0].size}. Empty if it is the call as a whole. */
    String location();

    /** What is wrong, with the values that make it so. */
    String message();

    /** How to fix it, where that is clear. */
    Optional<String> hint();

    List<Handle> objects();

    /** The program's own line that made the call. Empty if the call did not come from Java. */
    Optional<StackTraceElement> callSite();

    /** The address of the rule in the specification. */
    Optional<String> link();
}

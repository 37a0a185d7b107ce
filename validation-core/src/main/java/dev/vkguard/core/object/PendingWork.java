package dev.vkguard.core.object;

/** Submitted work, as the objects that it refers to know it. */
public interface PendingWork {
    VulkanObject queue();

    /** Whether the program has yet to observe anything that proves it complete. */
    boolean isPending();
}

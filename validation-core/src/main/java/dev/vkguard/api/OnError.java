package dev.vkguard.api;

/** What happens to a call that breaks a rule, after it is reported. */
public enum OnError {
    /** It is forwarded, unless it would crash the driver. */
    REPORT,
    /** It is not forwarded. If it returns a {@code VkResult}, that is {@code VK_ERROR_VALIDATION_FAILED}. */
    SKIP,
    /** The process ends at once with status 134, as after C's {@code abort()}. */
    ABORT
}

package dev.vkguard.core.report;

/**
 * A fact that a rule needed and vkguard did not have. The rule then counts as not checked, and does not guess. A
 * subject declares the gaps that only it has as constants of its own.
 *
 */
public final class Gap {
    public static final Gap UNSEEN_OBJECT = new Gap("an object was created where vkguard could not see it");
    public static final Gap SHARED_HANDLE = new Gap("the driver gave two objects the same handle");
    public static final Gap UNKNOWN_FORMAT = new Gap("an image has an external format, or one newer than vkguard");
    public static final Gap UNKNOWN_EXTENSION = new Gap("the program uses an extension or version newer than vkguard");
    public static final Gap DEVICE_PROPERTIES = new Gap("the device's properties were never queried");
    public static final Gap QUEUE_FAMILIES = new Gap("the queue families were never queried");
    public static final Gap FORMAT_FEATURES = new Gap("a format's features were never queried");
    public static final Gap MEMORY_LAYOUT = new Gap("the place of a resource in its memory is unknown");
    public static final Gap DEVICE_ADDRESS = new Gap("an address is in no buffer that vkguard knows");
    public static final Gap IMAGE_LAYOUT = new Gap("an image's layout was set where vkguard could not see it");
    public static final Gap CONTENTS = new Gap("the data is not mapped or captured, or the device may have written it");
    public static final Gap LOST_CALL = new Gap("a call in the capture could not be read whole");

    private final String reason;

    /** The reason continues "not checked, because". */
    public Gap(String reason) {
        this.reason = reason;
    }

    public String reason() {
        return reason;
    }
}

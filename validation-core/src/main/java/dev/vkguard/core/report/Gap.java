package dev.vkguard.core.report;

/** A fact that a rule needed and vkguard did not have. The rule then counts as not checked, and does not guess. */
public enum Gap {
    UNSEEN_OBJECT("an object was created where vkguard could not see it"),
    SHARED_HANDLE("the driver gave two objects the same handle"),
    UNKNOWN_FORMAT("an image has an external format, or one newer than vkguard"),
    UNKNOWN_EXTENSION("the program uses an extension or version newer than vkguard"),
    DEVICE_PROPERTIES("the device's properties were never queried"),
    QUEUE_FAMILIES("the queue families were never queried"),
    FORMAT_FEATURES("a format's features were never queried"),
    MEMORY_LAYOUT("the place of a resource in its memory is unknown"),
    DEVICE_ADDRESS("an address is in no buffer that vkguard knows"),
    IMAGE_LAYOUT("an image's layout was set where vkguard could not see it"),
    CONTENTS("the data is not mapped or captured, or the device may have written it"),
    LOST_CALL("a call in the capture could not be read whole");

    private final String reason;

    Gap(String reason) {
        this.reason = reason;
    }

    public String reason() {
        return reason;
    }
}

package dev.vkguard.api;

/** How often breadcrumbs are left in a command buffer. */
public enum BreadcrumbEvery {
    /** Around each command that does work. */
    COMMAND,
    /** Around each debug label, which costs less and says less. */
    LABEL
}

package dev.vkguard.api;

/** How findings are written. */
public enum ReportFormat {
    /** A few lines for people. */
    TEXT,
    /** One JSON object a line. */
    JSON
}

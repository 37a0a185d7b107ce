package dev.vkguard.api;

/** How serious a finding is. */
public enum Severity {
    /** The program breaks a rule of the specification. */
    ERROR,
    /** Something could not be checked as it should, or is probably a mistake. */
    WARNING,
    /** Something worth knowing that is no mistake. */
    INFO
}

package dev.vkguard.benchmarks.rig;

/** What stands between the program and the driver. */
public enum Validator {
    BARE("bare"),
    VKGUARD("install()"),
    LOADER("loader layer"),
    KHRONOS("Khronos"),
    VKGUARD_HAZARDS("install() + hazards"),
    LOADER_HAZARDS("loader layer + hazards"),
    KHRONOS_SYNC("Khronos + sync");

    private final String title;

    Validator(String title) {
        this.title = title;
    }

    public String title() {
        return title;
    }

    public boolean findsHazards() {
        return this == VKGUARD_HAZARDS || this == LOADER_HAZARDS || this == KHRONOS_SYNC;
    }

    public boolean isInstalled() {
        return this == VKGUARD || this == VKGUARD_HAZARDS;
    }

    /** Whether the process must be started by {@code vkguard run}. */
    public boolean isLoaderLayer() {
        return this == LOADER || this == LOADER_HAZARDS;
    }

    public boolean isKhronos() {
        return this == KHRONOS || this == KHRONOS_SYNC;
    }
}

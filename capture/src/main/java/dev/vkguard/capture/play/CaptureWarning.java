package dev.vkguard.capture.play;

/** What can be wrong with a capture that is still checked as far as it goes. */
public enum CaptureWarning {
    CUT_OFF("truncated-capture", "The capture ends inside a block or a line, as when its program is killed."),
    MISSING_ASSET_FILE("missing-asset-file", "A trimmed capture needs an asset file that is not in its folder."),
    CALL_NOT_CHECKED(
            "call-not-checked", "A call uses something newer than vkguard, or the capture lacks a part of it."),
    OLD_CONVERTER("old-converter", "The JSON was made by a converter that is older than the capture, and drops calls."),
    NO_CALLS("no-calls", "The capture holds no Vulkan call.");

    private final String id;
    private final String meaning;

    CaptureWarning(String name, String meaning) {
        id = "VKGUARD-" + name;
        this.meaning = meaning;
    }

    public String id() {
        return id;
    }

    public String meaning() {
        return meaning;
    }
}

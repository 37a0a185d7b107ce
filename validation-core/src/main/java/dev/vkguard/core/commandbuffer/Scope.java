package dev.vkguard.core.commandbuffer;

/** Something that one recorded command opens and another closes. */
public enum Scope {
    QUERY("vkCmdBeginQuery", "vkCmdEndQuery"),
    CONDITIONAL_RENDERING("vkCmdBeginConditionalRendering", "vkCmdEndConditionalRendering"),
    LABEL("vkCmdBeginDebugUtilsLabel", "vkCmdEndDebugUtilsLabel"),
    MARKER("vkCmdDebugMarkerBegin", "vkCmdDebugMarkerEnd"),
    INSTRUMENTATION("vkCmdBeginShaderInstrumentation", "vkCmdEndShaderInstrumentation");

    private final String opener;
    private final String closer;

    Scope(String opener, String closer) {
        this.opener = opener;
        this.closer = closer;
    }

    /** How the names of the commands that open it start. */
    public String opener() {
        return opener;
    }

    public String closer() {
        return closer;
    }
}

package dev.vkguard.layer.breadcrumb;

import dev.vkguard.core.registry.Command;

/** What a recorded command means for the marks around it. */
enum Role {
    STATE,
    WORK,
    BEGIN_LABEL,
    END_LABEL,
    INSERT_LABEL,
    ENTER_SUBPASS,
    BEGIN_RENDERING,
    END_PASS,
    BEGIN_VIDEO,
    END_VIDEO,
    EXECUTE;

    static Role of(Command command) {
        String name = command.canonicalName();
        return switch (name) {
            case "vkCmdBeginDebugUtilsLabelEXT", "vkCmdDebugMarkerBeginEXT" -> BEGIN_LABEL;
            case "vkCmdEndDebugUtilsLabelEXT", "vkCmdDebugMarkerEndEXT" -> END_LABEL;
            case "vkCmdInsertDebugUtilsLabelEXT", "vkCmdDebugMarkerInsertEXT" -> INSERT_LABEL;
            case "vkCmdBeginRenderPass", "vkCmdBeginRenderPass2", "vkCmdNextSubpass", "vkCmdNextSubpass2" ->
                ENTER_SUBPASS;
            case "vkCmdBeginRendering" -> BEGIN_RENDERING;
            case "vkCmdEndRenderPass", "vkCmdEndRenderPass2", "vkCmdEndRendering", "vkCmdEndRendering2KHR" -> END_PASS;
            case "vkCmdBeginVideoCodingKHR" -> BEGIN_VIDEO;
            case "vkCmdEndVideoCodingKHR" -> END_VIDEO;
            case "vkCmdExecuteCommands" -> EXECUTE;
            default -> command.isAction() || name.matches("vkCmd(PipelineBarrier|\\w+Events?)2?") ? WORK : STATE;
        };
    }

    boolean isLabel() {
        return this == BEGIN_LABEL || this == END_LABEL || this == INSERT_LABEL;
    }

    boolean works() {
        return this != STATE && !isLabel();
    }
}

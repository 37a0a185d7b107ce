package dev.vkguard.core.state;

import static dev.vkguard.core.registry.Vk.VK_COMMAND_BUFFER_LEVEL_PRIMARY;

import dev.vkguard.core.memory.View;
import dev.vkguard.core.submit.Recording;

/** A {@code VkCommandBuffer}. Vulkan has the program keep each to one thread at a time, so nothing here locks. */
public final class CommandBuffer extends VulkanObject {
    /** Where the command buffer is in its life cycle. */
    public enum State {
        INITIAL,
        RECORDING,
        EXECUTABLE
    }

    /** Where recording is with respect to render pass instances. */
    public enum Pass {
        /** None has been seen in this recording. */
        NONE,
        INSIDE,
        /** Inside one that is suspended when it ends. */
        SUSPENDING,
        SUSPENDED,
        ENDED
    }

    private final CommandPool pool;
    private final boolean primary;
    private final Recording recording = new Recording();
    private State state = State.INITIAL;
    private Pass pass = Pass.NONE;
    private boolean videoCoding;

    public CommandBuffer(Identity identity, CommandPool pool, View info) {
        super(identity);
        this.pool = pool;
        primary = info.getInt("level") == VK_COMMAND_BUFFER_LEVEL_PRIMARY;
    }

    public CommandPool pool() {
        return pool;
    }

    public boolean isPrimary() {
        return primary;
    }

    public Recording recording() {
        return recording;
    }

    public State state() {
        return state;
    }

    public void reset() {
        state = State.INITIAL;
        pass = Pass.NONE;
        videoCoding = false;
        recording.clear();
    }

    public void begin(boolean continuesRenderPass) {
        reset();
        state = State.RECORDING;
        pass = continuesRenderPass && !primary ? Pass.INSIDE : Pass.NONE;
    }

    public void end() {
        state = State.EXECUTABLE;
    }

    public Pass pass() {
        return pass;
    }

    public void setPass(Pass newPass) {
        pass = newPass;
    }

    public boolean isInRenderPass() {
        return pass == Pass.INSIDE || pass == Pass.SUSPENDING;
    }

    public boolean isVideoCoding() {
        return videoCoding;
    }

    public void setVideoCoding(boolean inside) {
        videoCoding = inside;
    }

    @Override
    void onDestroy() {
        recording.release();
    }
}

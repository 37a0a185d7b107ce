package dev.vkguard.core.queue;

import dev.vkguard.core.check.CheckContext;
import dev.vkguard.core.commandbuffer.CommandBuffer;
import dev.vkguard.core.commandbuffer.Replay;
import dev.vkguard.core.object.Device;
import dev.vkguard.core.resource.Image;
import dev.vkguard.core.resource.SubmittedState;
import java.util.ArrayList;
import java.util.List;

/** Replays what command buffers left for submit: layouts, writes and the rest of some rules. It follows sparse binds too. */
final class ReplayListener implements QueueListener {
    private final SubmittedState submitted;
    private final Replay replay;

    /** A call that binds has no command buffers, so nothing reads these before they are committed. */
    private final List<Batch.SparseBind> sparseBinds = new ArrayList<>();

    private ReplayListener(SubmittedState submitted) {
        this.submitted = submitted;
        replay = new Replay(submitted);
    }

    @ListensToQueues("VkDevice")
    static QueueListener create(Device device, CheckContext context) {
        return new ReplayListener(SubmittedState.of(device));
    }

    @Override
    public void begin(CheckContext context, boolean tentative) {
        replay.begin(context, tentative);
    }

    @Override
    public void execute(Batch batch, boolean check) {
        if (!batch.isOrdered()) {
            replay.goBlind();
        }
        if (!batch.sparseBinds.isEmpty()) {
            sparseBinds.addAll(batch.sparseBinds);
        }
        for (int i = 0; i < batch.commandBuffers().size(); i++) {
            CommandBuffer commandBuffer = batch.commandBuffers().get(i).executable();
            if (commandBuffer == null || commandBuffer.isGarbled() || batch.isOvertaken()) {
                replay.loseTrack();
            } else {
                replay.execute(commandBuffer.recording(), check);
            }
        }
    }

    @Override
    public void commit() {
        replay.commit();
        sparseBinds.forEach(bind -> bind.resource().bindSparse(bind.offset(), bind.size(), bind.bound()));
        sparseBinds.clear();
    }

    @Override
    public void discard() {
        replay.discard();
        sparseBinds.clear();
    }

    @Override
    public void submitted(Batch batch, Submission work) {
        if (!batch.residentImages.isEmpty()) {
            batch.residentImages.forEach(Image::markSparseResident);
        }
    }

    @Override
    public void lostTrack() {
        submitted.forgetAll();
    }
}

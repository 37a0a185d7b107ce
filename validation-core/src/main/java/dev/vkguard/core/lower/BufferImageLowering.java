package dev.vkguard.core.lower;

import dev.vkguard.core.call.Call;
import dev.vkguard.core.math.Unsigned;
import dev.vkguard.core.op.BufferUse;
import dev.vkguard.core.op.TexelCopy;
import dev.vkguard.core.resource.Buffer;
import dev.vkguard.core.rule.Lowers;
import dev.vkguard.core.rule.Side;

/** Lowers copies between a buffer and an image. */
@Lowers({"vkCmdCopyBufferToImage", "vkCmdCopyBufferToImage2", "vkCmdCopyImageToBuffer", "vkCmdCopyImageToBuffer2"})
public final class BufferImageLowering extends TexelLowering {
    private final BufferUse use = new BufferUse(this, imageSide.opposite());
    private final TexelCopy copy = new TexelCopy(this, region, regions, regions.field("bufferOffset"));
    private boolean hasBuffer;

    public BufferImageLowering(Call call) {
        super(call);
    }

    @Override
    void begin() {
        hasBuffer = use.load();
        if (hasBuffer) {
            use.check();
        }
    }

    @Override
    void checkRegion(boolean hasImage, int index) {
        if (!hasBuffer) {
            return;
        }
        Buffer buffer = use.buffer();
        long offset = copy.position().i64();
        long available = Unsigned.less(offset, buffer.size()) ? buffer.size() - offset : 0;
        if (hasImage) {
            copy.load();
            copy.place(buffer, offset, available);
            copy.check();
            boolean aliased = buffer.sharesMemoryWith(region.image());
            if (aliased || regions.count() > 1) {
                accesses.add(region, region.image(), aliased);
                accesses.add(copy);
            }
        }
        if (use.side() == Side.DST) {
            recordWrite(buffer, offset, hasImage ? copy.footprint().span() : available);
        }
    }
}

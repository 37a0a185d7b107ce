package dev.vkguard.core.lower;

import dev.vkguard.core.call.Call;
import dev.vkguard.core.op.AddressRange;
import dev.vkguard.core.op.TexelCopy;
import dev.vkguard.core.resource.Buffer;
import dev.vkguard.core.rule.Lowers;
import dev.vkguard.core.rule.Side;

/** Lowers copies between address ranges and an image. */
@Lowers({"vkCmdCopyMemoryToImageKHR", "vkCmdCopyImageToMemoryKHR"})
public final class AddressImageLowering extends TexelLowering {
    private final AddressRange range = AddressRange.of(this, imageSide.opposite(), regions, "address");
    private final TexelCopy copy = new TexelCopy(this, region, regions, range.addressField());

    public AddressImageLowering(Call call) {
        super(call);
    }

    @Override
    void checkRegion(boolean hasImage, int index) {
        range.load();
        range.check();
        if (hasImage) {
            Buffer buffer = range.buffer();
            copy.load();
            copy.place(buffer, buffer == null ? 0 : range.offsetIn(buffer), range.size());
            copy.check();
            accesses.add(region, region.image(), buffer != null && buffer.sharesMemoryWith(region.image()));
            accesses.add(copy);
        }
        if (range.side() == Side.DST) {
            range.recordWrite();
        }
    }
}

package dev.vkguard.core.lower;

import static java.util.Objects.requireNonNull;

import dev.vkguard.core.check.Findings;
import dev.vkguard.core.commandbuffer.CommandBuffer;
import dev.vkguard.core.commandbuffer.Replay;
import dev.vkguard.core.math.Unsigned;
import dev.vkguard.core.memory.Cursor;
import dev.vkguard.core.memory.Field;
import dev.vkguard.core.op.Accesses;
import dev.vkguard.core.op.ImageLayers;
import dev.vkguard.core.op.ImageRegion;
import dev.vkguard.core.op.ImageUse;
import dev.vkguard.core.op.IndirectCommand;
import dev.vkguard.core.op.IndirectRange;
import dev.vkguard.core.op.TexelCopy;
import dev.vkguard.core.op.Transform;
import dev.vkguard.core.report.Gap;
import dev.vkguard.core.resource.AddressMap;
import dev.vkguard.core.resource.Buffer;
import dev.vkguard.core.resource.Image;
import dev.vkguard.core.rule.Lowering;
import dev.vkguard.core.rule.RuleHost;
import dev.vkguard.core.rule.Side;
import java.nio.ByteBuffer;
import java.util.List;
import org.lwjgl.system.MemoryStack;
import org.lwjgl.system.MemoryUtil;

/** Lowers the commands in an indirect copy's array, when a submit finds them in memory that the host wrote. */
final class IndirectContents extends Lowering {
    private final IndirectArray array;
    private final IndirectCommand element = new IndirectCommand(this);
    private final Accesses accesses = new Accesses(this, info());
    private final IndirectRange src;
    private final Runnable body;

    private IndirectContents(IndirectArray array, Replay replay) {
        super(replay.context(), Cursor.detached(array.type(), "commands"));
        this.array = array;
        src = new IndirectRange(this, Side.SRC, array.srcFlags());
        Image image = array.image();
        body = image == null ? byteCopy() : imageCopy(image);
    }

    static void check(IndirectArray array, Replay replay) {
        new IndirectContents(array, replay).checkAll(replay);
    }

    private void checkAll(Replay replay) {
        int size = array.type().size();
        if (Unsigned.less(array.stride(), size)) {
            return;
        }
        long span = Unsigned.add(Unsigned.multiply(array.count() - 1, array.stride()), size);
        Buffer buffer = AddressMap.of(requireNonNull(context().device())).at(array.address()).stream()
                .filter(candidate -> Unsigned.fits(array.address() - candidate.address(), span, candidate.size()))
                .findFirst()
                .orElse(null);
        if (buffer == null || !replay.holdsHostData(buffer, array.address() - buffer.address(), span)) {
            giveUp(Gap.CONTENTS);
            return;
        }
        try (MemoryStack stack = MemoryStack.stackPush()) {
            ByteBuffer bytes = stack.malloc(Long.BYTES, size);
            for (int i = 0; i < array.count(); i++) {
                if (!replay.read(buffer, array.address() - buffer.address() + i * array.stride(), bytes.clear())) {
                    giveUp(Gap.CONTENTS);
                    return;
                }
                info().moveTo(MemoryUtil.memAddress0(bytes), i);
                run();
            }
        }
        accesses.check();
    }

    @Override
    public CommandBuffer commandBuffer() {
        return array.commandBuffer();
    }

    @Override
    protected void lower() {
        Findings findings = context().findings();
        int before = findings.size();
        RuleHost.of(context()).book().implicit().of(array.type()).check(info().address(), context());
        findings.nest(before, info().self().toString(), ".");
        body.run();
    }

    private Runnable byteCopy() {
        IndirectRange dst = new IndirectRange(this, Side.DST, array.dstFlags());
        Field size = info().field("size");
        return () -> {
            element.check();
            for (IndirectRange range : List.of(src, dst)) {
                range.load(size.i64());
                range.check();
                accesses.add(range);
            }
        };
    }

    private Runnable imageCopy(Image image) {
        ImageUse use = new ImageUse(this, Side.DST, info().self());
        use.set(image);
        ImageLayers layers = new ImageLayers(this, use, null, info().field("imageSubresource"));
        layers.setRecordedLayout(array.layout());
        ImageRegion region = new ImageRegion(this, layers, info(), new Transform(this, info(), use, use));
        TexelCopy copy = new TexelCopy(this, region, info(), src.addressField());
        return () -> {
            element.recorded().set(array.subresource(info().index()));
            element.check();
            if (!element.given().sameAs(element.recorded())) {
                // It is not known which texels are meant, but the address has rules of its own.
                src.load(0);
                src.check();
                return;
            }
            layers.load();
            region.load();
            copy.load();
            src.load(copy.footprint().span());
            Buffer buffer = src.buffer();
            copy.place(buffer, buffer == null ? 0 : src.offsetIn(buffer), src.size());
            region.check();
            copy.check();
            src.check();
            accesses.add(region, image, buffer != null && buffer.sharesMemoryWith(image));
            accesses.add(copy);
        };
    }
}

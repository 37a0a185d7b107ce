package dev.vkguard.emulator.transfer;

import static dev.vkguard.core.registry.Vk.VK_RESOLVE_MODE_AVERAGE_BIT;
import static dev.vkguard.core.registry.Vk.VK_RESOLVE_MODE_MAX_BIT;
import static dev.vkguard.core.registry.Vk.VK_RESOLVE_MODE_MIN_BIT;
import static dev.vkguard.core.registry.Vk.VK_RESOLVE_MODE_NONE;
import static dev.vkguard.core.registry.Vk.VK_RESOLVE_MODE_SAMPLE_ZERO_BIT;

import dev.vkguard.core.format.Aspects;
import dev.vkguard.core.format.Format;
import dev.vkguard.core.registry.EnumType;
import dev.vkguard.emulator.resource.CannotExecute;
import dev.vkguard.emulator.resource.DeviceFault;
import dev.vkguard.emulator.resource.Grid;
import dev.vkguard.emulator.texel.IntegerCodec;
import dev.vkguard.emulator.texel.TexelCodec;
import java.util.Arrays;
import java.util.function.DoubleBinaryOperator;

/**
 * Makes one sample of the many in each texel.
 *
 * @param mode the {@code VkResolveModeFlagBits} for color and depth
 * @param transferFunction whether sRGB samples are made linear before they are combined
 */
public record Resolver(int mode, int stencilMode, boolean transferFunction) {
    /** What a resolve does unless it is told otherwise. Integers are never averaged, and give their first sample. */
    public static Resolver usual(boolean transferFunction) {
        return new Resolver(VK_RESOLVE_MODE_AVERAGE_BIT, VK_RESOLVE_MODE_SAMPLE_ZERO_BIT, transferFunction);
    }

    public void resolve(ImageToImage region) {
        for (ImageToImage.Sides sides : region.aspects()) {
            resolve(sides.aspect(), sides.sourceFormat(), sides.source(), sides.target());
        }
    }

    /** Resolves one aspect between grids of one shape. */
    public void resolve(int aspect, Format format, Grid source, Grid target) {
        if (target.blockBytes() != format.blockBytes()) {
            throw new DeviceFault("the destination does not hold one sample of %s in each texel", format);
        }
        int how = aspect == Aspects.STENCIL ? stencilMode : mode;
        if (how == VK_RESOLVE_MODE_SAMPLE_ZERO_BIT
                || (how == VK_RESOLVE_MODE_AVERAGE_BIT && IntegerCodec.handles(format))) {
            Blocks.copy(
                    new Grid(
                            source.address(),
                            format.blockBytes(),
                            source.blocks(),
                            source.columnStep(),
                            source.rowStep(),
                            source.sliceStep()),
                    target);
        } else if (how == VK_RESOLVE_MODE_AVERAGE_BIT) {
            combine(format, source, target, Double::sum, source.blockBytes() / format.blockBytes());
        } else if (how == VK_RESOLVE_MODE_MIN_BIT || how == VK_RESOLVE_MODE_MAX_BIT) {
            combine(format, source, target, how == VK_RESOLVE_MODE_MIN_BIT ? Math::min : Math::max, 1);
        } else if (how != VK_RESOLVE_MODE_NONE) {
            throw new CannotExecute(
                    "resolve with " + EnumType.named("VkResolveModeFlagBits").nameOf(how));
        }
    }

    private void combine(Format format, Grid source, Grid target, DoubleBinaryOperator operator, int divisor) {
        TexelCodec codec = transferFunction ? TexelCodec.of(format) : TexelCodec.withoutTransferFunction(format);
        int width = Math.toIntExact(source.blocks().width());
        double[] combined = new double[width * TexelCodec.SLOTS];
        double[] sample = new double[combined.length];
        for (long slice = 0; slice < source.blocks().depth(); slice++) {
            for (long row = 0; row < source.blocks().height(); row++) {
                codec.decode(source.at(0, row, slice), source.columnStep(), width, combined);
                for (int offset = format.blockBytes(); offset < source.blockBytes(); offset += format.blockBytes()) {
                    codec.decode(source.at(0, row, slice) + offset, source.columnStep(), width, sample);
                    Arrays.setAll(combined, i -> operator.applyAsDouble(combined[i], sample[i]));
                }
                Arrays.setAll(combined, i -> combined[i] / divisor);
                codec.encode(combined, target.at(0, row, slice), target.columnStep(), width);
            }
        }
    }
}

package dev.vkguard.emulator.transfer;

import static dev.vkguard.core.registry.Vk.VK_CUBIC_FILTER_WEIGHTS_B_SPLINE_QCOM;
import static dev.vkguard.core.registry.Vk.VK_CUBIC_FILTER_WEIGHTS_MITCHELL_NETRAVALI_QCOM;
import static dev.vkguard.core.registry.Vk.VK_CUBIC_FILTER_WEIGHTS_ZERO_TANGENT_CARDINAL_QCOM;
import static dev.vkguard.core.registry.Vk.VK_FILTER_CUBIC_EXT;
import static dev.vkguard.core.registry.Vk.VK_FILTER_LINEAR;
import static dev.vkguard.core.registry.Vk.VK_FILTER_NEAREST;

import com.google.common.math.IntMath;
import com.google.common.primitives.ImmutableIntArray;
import dev.vkguard.emulator.resource.DeviceFault;
import java.math.RoundingMode;

/** A filter along one axis: the weights of the texels around a sampling point. */
public enum Kernel {
    NEAREST(1, 1),
    LINEAR(1, 1, 0, -1, 1),
    CATMULL_ROM(2, 0, 2, 0, 0, -1, 0, 1, 0, 2, -5, 4, -1, -1, 3, -3, 1),
    /** The spec prints 1 for the last coefficient. Only 2 makes the weights add up to 1. */
    ZERO_TANGENT_CARDINAL(2, 0, 2, 0, 0, -2, 0, 2, 0, 4, -4, 2, -2, -2, 2, -2, 2),
    B_SPLINE(6, 1, 4, 1, 0, -3, 0, 3, 0, 3, -6, 3, 0, -1, 3, -3, 1),
    MITCHELL_NETRAVALI(18, 1, 16, 1, 0, -9, 0, 9, 0, 15, -36, 27, -6, -7, 21, -21, 7);

    private final int divisor;

    /** The spec's matrix by rows: a row for each power of the fraction, and a column for each texel. */
    private final ImmutableIntArray matrix;

    private final int taps;

    Kernel(int divisor, int... matrix) {
        this.divisor = divisor;
        this.matrix = ImmutableIntArray.copyOf(matrix);
        taps = IntMath.sqrt(matrix.length, RoundingMode.UNNECESSARY);
    }

    /** The kernel for a {@code VkFilter} and a {@code VkCubicFilterWeightsQCOM}. */
    public static Kernel of(int filter, int cubicWeights) {
        return switch (filter) {
            case VK_FILTER_NEAREST -> NEAREST;
            case VK_FILTER_LINEAR -> LINEAR;
            case VK_FILTER_CUBIC_EXT ->
                switch (cubicWeights) {
                    case VK_CUBIC_FILTER_WEIGHTS_ZERO_TANGENT_CARDINAL_QCOM -> ZERO_TANGENT_CARDINAL;
                    case VK_CUBIC_FILTER_WEIGHTS_B_SPLINE_QCOM -> B_SPLINE;
                    case VK_CUBIC_FILTER_WEIGHTS_MITCHELL_NETRAVALI_QCOM -> MITCHELL_NETRAVALI;
                    default -> CATMULL_ROM;
                };
            default -> throw new DeviceFault("%d is no VkFilter", filter);
        };
    }

    /** How many texels take part. */
    int taps() {
        return taps;
    }

    double weight(int tap, double fraction) {
        double weight = 0;
        for (int power = taps - 1; power >= 0; power--) {
            weight = weight * fraction + matrix.get(power * taps + tap);
        }
        return weight / divisor;
    }
}

package dev.vkguard.rules.copy.pair;

import static dev.vkguard.core.registry.Vk.VK_RESOLVE_IMAGE_ENABLE_TRANSFER_FUNCTION_BIT_KHR;
import static dev.vkguard.core.registry.Vk.VK_RESOLVE_IMAGE_SKIP_TRANSFER_FUNCTION_BIT_KHR;
import static dev.vkguard.core.registry.Vk.VK_RESOLVE_MODE_AVERAGE_BIT;
import static dev.vkguard.core.registry.Vk.VK_RESOLVE_MODE_NONE;
import static dev.vkguard.core.registry.Vk.VK_RESOLVE_MODE_SAMPLE_ZERO_BIT;

import dev.vkguard.core.check.Check;
import dev.vkguard.core.format.Aspects;
import dev.vkguard.core.format.Format;
import dev.vkguard.core.memory.LimitValue;
import dev.vkguard.core.op.ImageLayers;
import dev.vkguard.core.op.LayersPair;
import dev.vkguard.core.op.Resolve;
import dev.vkguard.core.registry.EnumType;
import dev.vkguard.core.registry.Limit;
import dev.vkguard.core.registry.Names;
import dev.vkguard.core.rule.Checks;
import dev.vkguard.core.rule.Example;

/** A resolve keeps the format, and combines samples in a way that suits it. */
@Example(wrong = """
            // The format is VK_FORMAT_R32_UINT.
            modeInfo.resolveMode(VK_RESOLVE_MODE_AVERAGE_BIT);""", right = "modeInfo.resolveMode(VK_RESOLVE_MODE_SAMPLE_ZERO_BIT);")
final class ResolveRules {
    private static final int TRANSFER_FUNCTION =
            VK_RESOLVE_IMAGE_SKIP_TRANSFER_FUNCTION_BIT_KHR | VK_RESOLVE_IMAGE_ENABLE_TRANSFER_FUNCTION_BIT_KHR;

    private ResolveRules() {}

    /** Both images have the same format. */
    @Checks("01386")
    static void formatsMatch(Resolve resolve, Check check) {
        if (resolve.src().format() != resolve.dst().format()) {
            Pairs.reportFormats(resolve, "a resolve does not convert", check)
                    .hint("resolve into the source's format, and blit from there");
        }
    }

    /** The mode for color is not NONE. */
    @Checks("10983")
    static void colorHasMode(Resolve resolve, Check check) {
        if (choosesColorMode(resolve) && mode(resolve, Aspects.COLOR) == VK_RESOLVE_MODE_NONE) {
            reportMode(resolve, Aspects.COLOR, "color is resolved", check);
        }
    }

    /** Color that is not integers is averaged. */
    @Checks("10984")
    static void colorIsAveraged(Resolve resolve, Check check) {
        if (choosesColorMode(resolve)
                && !isInteger(resolve)
                && mode(resolve, Aspects.COLOR) != VK_RESOLVE_MODE_AVERAGE_BIT) {
            reportMode(resolve, Aspects.COLOR, resolve.src().format() + " needs VK_RESOLVE_MODE_AVERAGE_BIT", check);
        }
    }

    /** Of integer color, sample 0 is taken. */
    @Checks("10985")
    static void integersTakeSampleZero(Resolve resolve, Check check) {
        if (choosesColorMode(resolve)
                && isInteger(resolve)
                && mode(resolve, Aspects.COLOR) != VK_RESOLVE_MODE_SAMPLE_ZERO_BIT) {
            reportMode(
                    resolve, Aspects.COLOR, resolve.src().format() + " needs VK_RESOLVE_MODE_SAMPLE_ZERO_BIT", check);
        }
    }

    /** A resolve of depth or stencil chains a VkResolveImageModeInfoKHR. */
    @Checks("10986")
    static void depthStencilHasModes(Resolve resolve, Check check) {
        if (resolve.src().format().isDepthOrStencil() && !resolve.hasModeInfo()) {
            check.at(resolve.src().field())
                    .error(
                            "is %s of %s, but no VkResolveImageModeInfoKHR says how to resolve it",
                            resolve.src().image(), resolve.src().format());
        }
    }

    /** The mode for depth is not NONE, if depth is resolved. */
    @Checks("10987")
    static void depthHasMode(Resolve resolve, Check check) {
        requireMode(resolve, Aspects.DEPTH, check);
    }

    /** The mode for stencil is not NONE, if stencil is resolved. */
    @Checks("10988")
    static void stencilHasMode(Resolve resolve, Check check) {
        requireMode(resolve, Aspects.STENCIL, check);
    }

    /** The device supports the mode for depth. */
    @Checks("10989")
    static void depthModeIsSupported(Resolve resolve, Check check) {
        requireSupport(resolve, Aspects.DEPTH, Limit.SUPPORTED_DEPTH_RESOLVE_MODES, check);
    }

    /** The device supports the mode for stencil. */
    @Checks("10990")
    static void stencilModeIsSupported(Resolve resolve, Check check) {
        requireSupport(resolve, Aspects.STENCIL, Limit.SUPPORTED_STENCIL_RESOLVE_MODES, check);
    }

    /** Depth and stencil are resolved in the same mode, unless the device has independentResolve. */
    @Checks("10991")
    static void modesMatch(Resolve resolve, Check check) {
        if (resolves(resolve, Aspects.DEPTH_STENCIL)
                && mode(resolve, Aspects.DEPTH) != mode(resolve, Aspects.STENCIL)
                && check.lacks(Limit.INDEPENDENT_RESOLVE)) {
            reportMode(
                    resolve,
                    Aspects.STENCIL,
                    "depth has " + modes(mode(resolve, Aspects.DEPTH)) + " and the device lacks independentResolve",
                    check);
        }
    }

    /** Each region resolves both depth and stencil of a format that has both, unless the device has independentResolveNone. */
    @Checks("10992")
    static void resolvesBothAspects(LayersPair pair, Check check) {
        ImageLayers src = pair.src();
        if (src.use().format().aspects() == Aspects.DEPTH_STENCIL
                && src.aspectsExist()
                && src.aspects() != Aspects.DEPTH_STENCIL
                && check.lacks(Limit.INDEPENDENT_RESOLVE_NONE)) {
            check.at(src.aspectField())
                    .error(
                            "is %s, but %s has depth and stencil, and the device lacks independentResolveNone",
                            Names.aspects(src.aspects()), src.use().format());
        }
    }

    /** The transfer function is not both skipped and enabled. */
    @Checks("10995")
    static void flagsAgree(Resolve resolve, Check check) {
        if (transferFlags(resolve) == TRANSFER_FUNCTION) {
            reportFlags(resolve, "they exclude each other", check);
        }
    }

    /** The transfer function is chosen only for sRGB formats. */
    @Checks("10982")
    static void flagsNeedSrgb(Resolve resolve, Check check) {
        Format format = resolve.src().format().isSrgb()
                ? resolve.dst().format()
                : resolve.src().format();
        if (transferFlags(resolve) != 0 && !format.isSrgb()) {
            reportFlags(resolve, format + " is not sRGB", check);
        }
    }

    /** The transfer function is chosen only on a device with resolveSrgbFormatSupportsTransferFunctionControl. */
    @Checks("10996")
    static void flagsAreSupported(Resolve resolve, Check check) {
        if (transferFlags(resolve) != 0 && check.lacks(Limit.RESOLVE_SRGB_FORMAT_SUPPORTS_TRANSFER_FUNCTION_CONTROL)) {
            reportFlags(
                    resolve,
                    "the device lacks " + Limit.RESOLVE_SRGB_FORMAT_SUPPORTS_TRANSFER_FUNCTION_CONTROL.member(),
                    check);
        }
    }

    /** The transfer function is chosen only when samples are averaged. */
    @Checks("10997")
    static void flagsNeedAverage(Resolve resolve, Check check) {
        if (transferFlags(resolve) != 0 && mode(resolve, Aspects.COLOR) != VK_RESOLVE_MODE_AVERAGE_BIT) {
            reportFlags(
                    resolve,
                    "resolveMode is " + modes(mode(resolve, Aspects.COLOR)) + " and not VK_RESOLVE_MODE_AVERAGE_BIT",
                    check);
        }
    }

    private static boolean choosesColorMode(Resolve resolve) {
        return resolve.hasModeInfo() && !resolve.src().format().isDepthOrStencil();
    }

    private static boolean isInteger(Resolve resolve) {
        return resolve.src().format().isInteger();
    }

    /** Whether modes are given, and the regions name all of some depth or stencil aspects that the source has. */
    private static boolean resolves(Resolve resolve, int aspects) {
        return (resolve.src().aspects() & resolve.src().format().aspects() & aspects) == aspects
                && resolve.hasModeInfo();
    }

    private static int mode(Resolve resolve, int aspect) {
        return resolve.mode(aspect).i32();
    }

    private static int transferFlags(Resolve resolve) {
        return resolve.hasModeInfo() ? resolve.flags().i32() & TRANSFER_FUNCTION : 0;
    }

    private static void requireMode(Resolve resolve, int aspect, Check check) {
        if (resolves(resolve, aspect) && mode(resolve, aspect) == VK_RESOLVE_MODE_NONE) {
            reportMode(resolve, aspect, "a region names " + Names.aspects(aspect), check);
        }
    }

    private static void requireSupport(Resolve resolve, int aspect, Limit supported, Check check) {
        LimitValue modes = resolves(resolve, aspect) ? check.limit(supported) : null;
        if (modes != null
                && (mode(resolve, aspect) == VK_RESOLVE_MODE_NONE
                        || (mode(resolve, aspect) & ~modes.unsigned()) != 0)) {
            reportMode(
                    resolve, aspect, "the device's " + supported.member() + " are " + modes(modes.unsigned()), check);
        }
    }

    private static String modes(long bits) {
        return bits == 0
                ? "VK_RESOLVE_MODE_NONE"
                : EnumType.named("VkResolveModeFlagBits").namesOf(bits);
    }

    private static void reportMode(Resolve resolve, int aspect, String problem, Check check) {
        check.at(resolve.mode(aspect))
                .error("is %s, but %s", modes(resolve.mode(aspect).u32()), problem);
    }

    private static void reportFlags(Resolve resolve, String problem, Check check) {
        check.at(resolve.flags())
                .error(
                        "has %s, but %s",
                        EnumType.named("VkResolveImageFlagBitsKHR").namesOf(transferFlags(resolve)), problem);
    }
}

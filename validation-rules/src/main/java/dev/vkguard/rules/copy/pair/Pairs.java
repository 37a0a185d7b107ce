package dev.vkguard.rules.copy.pair;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import dev.vkguard.core.check.Draft;
import dev.vkguard.core.check.Findings;
import dev.vkguard.core.op.ImagePair;
import dev.vkguard.core.op.LayersPair;

/** What the rules about two images share. */
final class Pairs {
    private Pairs() {}

    static boolean hasPlanes(LayersPair pair) {
        return pair.src().use().format().isMultiPlanar()
                || pair.dst().use().format().isMultiPlanar();
    }

    static boolean hasVolume(LayersPair pair) {
        return pair.src().info().is3D() || pair.dst().info().is3D();
    }

    @CanIgnoreReturnValue
    static Draft reportFormats(ImagePair pair, String problem, Findings findings) {
        return findings.at(pair.dst().field())
                .error(
                        "is %s of %s and the source is %s of %s, but %s",
                        pair.dst().image(),
                        pair.dst().format(),
                        pair.src().image(),
                        pair.src().format(),
                        problem);
    }
}

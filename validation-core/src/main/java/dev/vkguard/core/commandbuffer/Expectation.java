package dev.vkguard.core.commandbuffer;

import static java.util.Objects.requireNonNull;

import dev.vkguard.core.check.Draft;
import dev.vkguard.core.check.Findings;
import dev.vkguard.core.check.Recorded;
import dev.vkguard.core.memory.Field;
import dev.vkguard.core.registry.Command;
import dev.vkguard.core.registry.Names;
import dev.vkguard.core.report.Gap;
import dev.vkguard.core.report.Origin;
import dev.vkguard.core.resource.Image;
import dev.vkguard.core.resource.LayoutMap;
import dev.vkguard.core.resource.Subresources;
import org.jspecify.annotations.Nullable;

/** A command's claim that subresources are in a layout, where only submit can tell. */
public final class Expectation implements Step {
    private final Subresources range = new Subresources();
    private @Nullable Image image;
    private @Nullable Field field;
    private @Nullable Command command;
    private @Nullable Origin origin;
    private int layout;
    private int element;
    private int rule;

    Expectation() {}

    Expectation set(
            Image newImage,
            Subresources newRange,
            int newLayout,
            Field newField,
            Findings findings,
            @Nullable Origin newOrigin) {
        image = newImage;
        range.set(newRange);
        layout = newLayout;
        field = newField;
        element = newField.element();
        rule = findings.rule();
        command = findings.command();
        origin = newOrigin;
        return this;
    }

    boolean repeats(Image otherImage, Subresources otherRange, int otherLayout, int otherRule) {
        return image == otherImage && layout == otherLayout && rule == otherRule && range.sameAs(otherRange);
    }

    @Override
    public void replay(Replay replay) {
        if (!replay.isChecking()) {
            return;
        }
        Image subject = requireNonNull(image);
        Findings findings = replay.findings();
        findings.enterRule(rule);
        LayoutMap actual = replay.layoutsOf(subject);
        int index = actual == null ? -1 : actual.findOther(range, layout);
        if (actual != null && index >= 0) {
            findings.resume(new Recorded(requireNonNull(command), origin));
            reportMismatch(findings.at(requireNonNull(field).in(element)), subject, index, layout, actual);
            findings.resume(null);
        } else if (actual == null || actual.contains(range, LayoutMap.UNKNOWN)) {
            findings.notChecked(Gap.IMAGE_LAYOUT);
        }
    }

    /** Words the finding for a subresource that is not in the layout that a call gave. */
    public static void reportMismatch(Draft draft, Image image, int index, int claimed, LayoutMap actual) {
        String found = Names.layout(actual.get(index));
        draft.error(
                        "is %s, but %s%s is in %s at that point",
                        Names.layout(claimed), image.layouts().shape().describe(index), image, found)
                .hint("transition it from %s to %s first", found, Names.layout(claimed));
    }
}

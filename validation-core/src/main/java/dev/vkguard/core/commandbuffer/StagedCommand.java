package dev.vkguard.core.commandbuffer;

import com.google.common.collect.ObjectArrays;
import dev.vkguard.core.check.Findings;
import dev.vkguard.core.memory.Field;
import dev.vkguard.core.object.VulkanObject;
import dev.vkguard.core.report.Gap;
import dev.vkguard.core.report.Origin;
import dev.vkguard.core.resource.Buffer;
import dev.vkguard.core.resource.Image;
import dev.vkguard.core.resource.LayoutMap;
import dev.vkguard.core.resource.Memory;
import dev.vkguard.core.resource.Resource;
import dev.vkguard.core.resource.Subresources;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * What the command that is being validated will add to its command buffer. It is an overlay: the rules of that command
 * see it on top of the recording, which changes only if the call is forwarded.
 */
public final class StagedCommand {
    /** What a subject stages in a form of its own. */
    public interface Part {
        void commit();

        void discard();
    }

    /** How far back a step looks for one that makes it unnecessary. */
    private static final int LOOK_BACK = 4;

    private final Recording recording;
    private final Uses uses;
    private final OwnershipTransfers transfers;
    private final List<Step> steps = new ArrayList<>(0);
    private final List<VulkanObject> newUses = new ArrayList<>(0);
    private final OwnershipTransfers newTransfers = new OwnershipTransfers();
    private final LocalLayouts overlay = new LocalLayouts();

    /** The latest write, which follows all the steps. Most commands have nothing else to add. */
    private final Write write = new Write();

    private Part[] parts = {};

    private boolean writes;
    private boolean writesAnywhere;
    private boolean hasLists;

    /** How many of the steps the overlay reflects. It catches up only when a later claim needs it. */
    private int overlaid;

    StagedCommand(Recording recording, Uses uses, OwnershipTransfers transfers) {
        this.recording = recording;
        this.uses = uses;
        this.transfers = transfers;
    }

    /** Has a part committed or discarded with each later command. */
    public void attach(Part part) {
        parts = ObjectArrays.concat(parts, part);
    }

    void detachAll() {
        parts = new Part[0];
    }

    /** Notes an object that must outlive the command. */
    public void use(VulkanObject object) {
        if (!uses.contains(object)) {
            newUses.add(object);
            hasLists = true;
        }
    }

    public void transferOwnership(Resource resource, int from, int to) {
        newTransfers.add(resource, from, to);
        hasLists = true;
    }

    public void transition(Image image, Subresources range, int layout) {
        add(recording.newTransition().set(image, range, layout));
    }

    /** Notes that the device writes part of a buffer, so that what the host put there may no longer hold. */
    public void write(Buffer buffer, long offset, long size) {
        Memory memory = buffer.memory();
        if (memory == null || !memory.mayBeHostVisible()) {
            return;
        }
        long from = buffer.inMemory(offset);
        if (!writes || !write.absorb(memory, from, size)) {
            listWrite();
            write.set(memory, from, size);
            writes = true;
        }
    }

    /** Notes a write that vkguard does not follow. */
    public void writeAnywhere() {
        writesAnywhere = true;
    }

    <T extends Deferred> T defer(Class<T> type, Supplier<T> factory, Findings findings) {
        T step = recording.newDeferred(type, factory);
        step.continueRule(findings);
        add(step);
        return step;
    }

    /**
     * Checks under the running rule that subresources are in a layout: now as far as this recording has set them, and
     * otherwise at submit.
     */
    public void claim(Image image, Subresources range, int layout, Field field, Findings findings) {
        LayoutMap known = layoutsOf(image);
        int other = known == null ? -1 : known.findOther(range, layout);
        if (!image.layouts().isTrackedInCommandBuffers()) {
            findings.notChecked(Gap.IMAGE_LAYOUT);
        } else if (known != null && other >= 0) {
            Expectation.reportMismatch(findings.at(field), image, other, layout, known);
        } else if (known == null || known.contains(range, LayoutMap.INHERITED)) {
            expect(image, range, layout, field, findings);
        } else if (known.contains(range, LayoutMap.UNKNOWN)) {
            findings.notChecked(Gap.IMAGE_LAYOUT);
        }
    }

    /** The layouts that the recording and this command have given an image; null if they have given it none. */
    private @Nullable LayoutMap layoutsOf(Image image) {
        return hasLists ? overlaidLayoutsOf(image) : recording.layouts().find(image);
    }

    private @Nullable LayoutMap overlaidLayoutsOf(Image image) {
        for (; overlaid < steps.size(); overlaid++) {
            if (steps.get(overlaid) instanceof Transition transition) {
                overlay.apply(transition, recording.layouts());
            }
        }
        LayoutMap staged = overlay.find(image);
        return staged != null ? staged : recording.layouts().find(image);
    }

    /** Leaves it to submit to check that subresources are in a layout, under the rule that is running. */
    private void expect(Image image, Subresources range, int layout, Field field, Findings findings) {
        Origin origin = findings.originToKeep();
        int recorded = recording.size();
        int end = recorded + steps.size();
        for (int i = end - 1; origin == null && i >= Math.max(0, end - LOOK_BACK); i--) {
            Step step = i < recorded ? recording.step(i) : steps.get(i - recorded);
            if (step instanceof Expectation earlier && earlier.repeats(image, range, layout, findings.rule())) {
                return;
            }
            if (!(step instanceof Expectation || step instanceof Write)) {
                break;
            }
        }
        add(recording.newExpectation().set(image, range, layout, field, findings, origin));
    }

    private void add(Step step) {
        listWrite();
        steps.add(step);
        hasLists = true;
    }

    private void listWrite() {
        if (writes) {
            steps.add(recording.newWrite().set(write));
            writes = false;
            hasLists = true;
        }
    }

    /** Adds it all to the command buffer. */
    public void commit() {
        if (hasLists) {
            commitLists();
        }
        if (writes) {
            recording.write(write);
        }
        if (writesAnywhere) {
            recording.writeAnywhere();
        }
        for (Part part : parts) {
            part.commit();
        }
        clear();
    }

    private void commitLists() {
        for (int i = 0; i < steps.size(); i++) {
            if (steps.get(i) instanceof Transition transition) {
                recording.transition(transition);
            } else {
                recording.add(steps.get(i));
            }
        }
        for (int i = 0; i < newUses.size(); i++) {
            uses.add(newUses.get(i));
        }
        transfers.addAll(newTransfers);
    }

    /** Empties it for the next command. */
    public void discard() {
        for (Part part : parts) {
            part.discard();
        }
        clear();
    }

    private void clear() {
        writes = false;
        writesAnywhere = false;
        if (hasLists) {
            hasLists = false;
            overlaid = 0;
            steps.clear();
            newUses.clear();
            newTransfers.clear();
            overlay.clear();
        }
    }
}

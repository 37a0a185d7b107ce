package dev.vkguard.rules.binding;

import static dev.vkguard.core.math.Unsigned.unsigned;

import dev.vkguard.core.check.Check;
import dev.vkguard.core.math.Unsigned;
import dev.vkguard.core.registry.Names;
import dev.vkguard.core.resource.Requirements;
import dev.vkguard.core.rule.Checks;
import dev.vkguard.core.rule.Example;

/** Memory has the type, alignment and size that the driver asks for. */
@Example(
        wrong = "allocation.allocationSize(bufferInfo.size());",
        right =
                "vkGetBufferMemoryRequirements(device, buffer, requirements);\nallocation.allocationSize(requirements.size());")
final class RequirementRules {

    private RequirementRules() {}

    /** A resource starts inside its memory. */
    @Checks({"01031", "01046"})
    static void startsInside(MemoryBind bind, Check check) {
        if (!Unsigned.less(bind.offset(), bind.memory().size())) {
            check.at(bind.offsetField())
                    .error(
                            "is %s, but %s has only %s bytes",
                            unsigned(bind.offset()),
                            bind.memory(),
                            unsigned(bind.memory().size()));
        }
    }

    /** The memory type is among the memoryTypeBits of the resource. */
    @Checks({"01035", "01047", "01615"})
    static void typeIsAllowed(MemoryBind bind, Check check) {
        if (!bind.isOfPlane()) {
            requireType(bind, check);
        }
    }

    /** The offset is a multiple of the alignment of the resource. */
    @Checks({"10739", "10735", "01616"})
    static void isAligned(MemoryBind bind, Check check) {
        if (!bind.isOfPlane() && !bind.isToTileMemory()) {
            requireAlignment(bind, check);
        }
    }

    /** The memory has room after the offset for the size that the driver asks for. */
    @Checks({"10741", "10737", "01617"})
    static void fits(MemoryBind bind, Check check) {
        if (!bind.isOfPlane() && !bind.isToTileMemory()) {
            requireRoom(bind, check);
        }
    }

    /** In tile memory, the offset is a multiple of the alignment that the resource has there. */
    @Checks({"10740", "10736", "12329"})
    static void isAlignedInTileMemory(MemoryBind bind, Check check) {
        if (!bind.isOfPlane() && bind.isToTileMemory()) {
            requireAlignment(bind, check);
        }
    }

    /** Tile memory has room after the offset for the size that the resource has there. */
    @Checks({"10742", "10738", "12330"})
    static void fitsTileMemory(MemoryBind bind, Check check) {
        if (!bind.isOfPlane() && bind.isToTileMemory()) {
            requireRoom(bind, check);
        }
    }

    /** The memory type is among the memoryTypeBits of the plane. */
    @Checks("01619")
    static void planeTypeIsAllowed(MemoryBind bind, Check check) {
        if (bind.isOfPlane()) {
            requireType(bind, check);
        }
    }

    /** The offset is a multiple of the alignment of the plane. */
    @Checks("01620")
    static void planeIsAligned(MemoryBind bind, Check check) {
        if (bind.isOfPlane()) {
            requireAlignment(bind, check);
        }
    }

    /** The memory has room after the offset for the plane. */
    @Checks("01621")
    static void planeFits(MemoryBind bind, Check check) {
        if (bind.isOfPlane()) {
            requireRoom(bind, check);
        }
    }

    private static void requireType(MemoryBind bind, Check check) {
        Requirements needs = bind.requirements(check);
        int type = bind.memory().typeIndex();
        if (needs != null && (needs.typeBits() >>> type & 1) == 0) {
            check.at(bind.memoryField())
                    .error(
                            "is %s of memory type %d, but the memoryTypeBits of %s are %s",
                            bind.memory(), type, bind.resource(), Names.hex(needs.typeBits()))
                    .hint("pick a type i for which (memoryTypeBits & (1 << i)) != 0");
        }
    }

    private static void requireAlignment(MemoryBind bind, Check check) {
        Requirements needs = bind.offset() == 0 ? null : bind.requirements(check);
        if (needs != null && needs.alignment() > 0 && !Unsigned.isMultiple(bind.offset(), needs.alignment())) {
            check.at(bind.offsetField())
                    .error(
                            "is %s, but %s needs a multiple of %d",
                            unsigned(bind.offset()), bind.resource(), needs.alignment());
        }
    }

    private static void requireRoom(MemoryBind bind, Check check) {
        Requirements needs = bind.requirements(check);
        long capacity = bind.memory().size();
        if (needs != null
                && Unsigned.less(bind.offset(), capacity)
                && !Unsigned.fits(bind.offset(), needs.size(), capacity)) {
            check.at(bind.memoryField())
                    .error(
                            "is %s with %s bytes after memoryOffset %s, but %s needs %s",
                            bind.memory(),
                            unsigned(capacity - bind.offset()),
                            unsigned(bind.offset()),
                            bind.resource(),
                            unsigned(needs.size()))
                    .hint(
                            "allocate the size in VkMemoryRequirements, which can be more than the %s holds",
                            bind.kind());
        }
    }
}

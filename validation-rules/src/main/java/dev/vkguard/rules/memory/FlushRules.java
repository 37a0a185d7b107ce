package dev.vkguard.rules.memory;

import static dev.vkguard.core.math.Unsigned.unsigned;

import dev.vkguard.core.check.Check;
import dev.vkguard.core.math.Unsigned;
import dev.vkguard.core.memory.Field;
import dev.vkguard.core.registry.Limit;
import dev.vkguard.core.resource.Memory;
import dev.vkguard.core.rule.Checks;
import dev.vkguard.core.rule.Example;

/** A range that is flushed or invalidated is mapped, and is made of whole atoms. */
@Example(
        wrong = "range.offset(offset).size(bytes);",
        right = "long atom = limits.nonCoherentAtomSize();\nrange.offset(offset / atom * atom).size(VK_WHOLE_SIZE);")
final class FlushRules {

    private FlushRules() {}

    /** A range lies within the mapping. */
    @Checks("00685")
    static void isInsideMapping(HostRange range, Check check) {
        Memory.Mapping map = range.memory().mapping();
        if (map != null
                && !range.takesTheRest()
                && !Unsigned.fits(range.offset() - map.offset(), range.size(), map.size())) {
            check.reject(
                    range.sizeField(),
                    "from offset " + unsigned(range.offset()) + " that is not within " + describe(map));
        }
    }

    /** A range that goes to the end of the mapping starts within it. */
    @Checks("00686")
    static void startsInsideMapping(HostRange range, Check check) {
        Memory.Mapping map = range.memory().mapping();
        if (map != null && range.takesTheRest() && Unsigned.less(map.size(), range.offset() - map.offset())) {
            check.reject(range.offsetField(), "that is not within " + describe(map));
        }
    }

    /** A range starts at a multiple of nonCoherentAtomSize. */
    @Checks("00687")
    static void startsAtAnAtom(HostRange range, Check check) {
        requireAtoms(range.offset(), range.offsetField(), "that", check);
    }

    /** The size of a range is a multiple of nonCoherentAtomSize, unless it ends with the memory. */
    @Checks("01390")
    static void hasWholeAtoms(HostRange range, Check check) {
        if (!range.takesTheRest()
                && Unsigned.add(range.offset(), range.size()) != range.memory().size()) {
            requireAtoms(range.size(), range.sizeField(), "that", check);
        }
    }

    /** A range that goes to the end of the mapping ends at a multiple of nonCoherentAtomSize, or with the memory. */
    @Checks("01389")
    static void mappingEndsAtAnAtom(HostRange range, Check check) {
        Memory.Mapping map = range.memory().mapping();
        if (map != null
                && range.takesTheRest()
                && map.offset() + map.size() != range.memory().size()) {
            requireAtoms(map.offset() + map.size(), range.sizeField(), "the end of " + describe(map), check);
        }
    }

    private static String describe(Memory.Mapping map) {
        return "the " + unsigned(map.size()) + " bytes that are mapped at " + unsigned(map.offset());
    }

    private static void requireAtoms(long bytes, Field field, String what, Check check) {
        long atom = check.maximum(Limit.NON_COHERENT_ATOM_SIZE);
        if (atom > 0 && !Unsigned.isMultiple(bytes, atom)) {
            check.reject(field, what + " is not a multiple of the device's nonCoherentAtomSize of " + atom);
        }
    }
}

package dev.vkguard.core.implicit;

import com.google.common.collect.ObjectArrays;
import dev.vkguard.core.ffi.Native;

/**
 * Tests all of a struct's enums, masks and counts in one loop, with those of the structs that it holds in place. Nearly every call passes, and then their
 * checks, which cost a virtual call each and know where they are, have nothing to add.
 */
final class Screen {
    /** A 32-bit value that is sure to be valid if it is not too small, and has only allowed bits or, for an enum, is an allowed number. */
    private record Test(int offset, int minimum, long allowed, boolean isEnum) {}

    private Test[] tests = {};

    void addMask(int offset, long allowedBits, boolean mayBeZero) {
        tests = ObjectArrays.concat(tests, new Test(offset, mayBeZero ? 0 : 1, allowedBits, false));
    }

    /** Each valid value below 64 has a bit. */
    void addEnum(int offset, long allowedValues) {
        tests = ObjectArrays.concat(tests, new Test(offset, 0, allowedValues, true));
    }

    boolean passes(long struct) {
        for (Test test : tests) {
            long value = Native.u32(struct + test.offset);
            boolean valid = test.isEnum
                    ? value < Long.SIZE && (test.allowed >>> value & 1) != 0
                    : value >= test.minimum && (value & ~test.allowed) == 0;
            if (!valid) {
                return false;
            }
        }
        return true;
    }
}

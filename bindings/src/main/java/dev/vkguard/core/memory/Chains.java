package dev.vkguard.core.memory;

import dev.vkguard.core.ffi.Native;
import dev.vkguard.core.registry.Struct;

/** Walks {@code pNext} chains, and stops on one that loops. */
public final class Chains {
    private Chains() {}

    /** The struct after this one, or 0. */
    public static long next(long struct) {
        long next = Native.i64(struct + Struct.NEXT_OFFSET);
        return Native.isPointer(next) ? next : 0;
    }

    /** The number of distinct structs that follow this one. */
    public static int length(long head) {
        long loop = meetingPoint(head);
        int length = 0;
        if (loop == 0) {
            for (long link = next(head); link != 0; link = next(link)) {
                length++;
            }
            return length;
        }
        // Floyd: walking from the head and from the meeting point, the two meet where the loop starts.
        for (long link = head; link != loop; link = next(link), loop = next(loop)) {
            length++;
        }
        for (long link = next(loop); link != loop; link = next(link)) {
            length++;
        }
        return length;
    }

    public static boolean loops(long head) {
        return meetingPoint(head) != 0;
    }

    private static long meetingPoint(long head) {
        long slow = head;
        long fast = head;
        while (next(fast) != 0 && next(next(fast)) != 0) {
            fast = next(next(fast));
            slow = next(slow);
            if (slow == fast) {
                return slow;
            }
        }
        return 0;
    }

    /** The first struct after the head that has an {@code sType}, or 0. */
    public static long find(long head, int sType) {
        long link = head;
        for (int left = length(head); left > 0; left--) {
            link = next(link);
            if (Native.i32(link) == sType) {
                return link;
            }
        }
        return 0;
    }
}

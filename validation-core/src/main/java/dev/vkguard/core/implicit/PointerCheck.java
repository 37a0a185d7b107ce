package dev.vkguard.core.implicit;

import dev.vkguard.core.check.CheckContext;
import dev.vkguard.core.ffi.Native;
import dev.vkguard.core.registry.Member;
import dev.vkguard.core.registry.Names;
import dev.vkguard.core.report.Tally;
import org.jspecify.annotations.Nullable;

/** Checks that a pointer can be followed, and then what it points at. */
final class PointerCheck extends MemberCheck {
    private final String vuid;
    private final Member member;
    private final @Nullable ElementCheck element;
    private final @Nullable Member stride;
    private final int elementSize;

    /** What stands for all the checks of an element, where a screen can. */
    private final @Nullable Screen screen;

    PointerCheck(String vuid, Member member, @Nullable ElementCheck element) {
        this.vuid = vuid;
        this.member = member;
        this.element = element;
        stride = member.stride();
        elementSize = member.elementSize();
        Screen whole = new Screen();
        screen = element != null && element.addTo(whole, 0) ? whole : null;
    }

    @Override
    void check(long struct, CheckContext context) {
        long pointer = Native.i64(struct + member.offset());
        if (pointer == 0 && member.isOptional()) {
            return;
        }
        boolean array = member.length() != null;
        long count = member.count(struct);
        if (count == 0) {
            return;
        }
        if (!Native.isPointer(pointer)) {
            report(member.name(), pointer, array ? Tally.plural(count, "element") : "a value", context);
            return;
        }
        boolean pointerArray = member.pointers() > 1 && array && !member.isOutput();
        if (element == null && !pointerArray) {
            return;
        }
        long step = stride == null ? elementSize : stride.read(struct);
        for (long i = 0; i < count; i++) {
            long value = pointerArray ? Native.i64(pointer + i * step) : pointer + i * step;
            if (!Native.isPointer(value)) {
                report(member.name() + "[" + i + "]", value, "a value", context);
            } else if (element != null && (screen == null || !screen.passes(value))) {
                element.check(member, value, array ? i : -1, struct, context);
            }
        }
    }

    private void report(String location, long pointer, String target, CheckContext context) {
        context.findings()
                .under(vuid, location)
                .error("is %s, but it must point at %s", pointer == 0 ? "NULL" : Names.hex(pointer), target);
        context.markUnreadable(true);
    }

    @Override
    void describe(Coverage coverage) {
        coverage.add(vuid);
        if (element != null) {
            element.describe(coverage);
        }
    }
}

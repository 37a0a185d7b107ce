package dev.vkguard.core.implicit;

import dev.vkguard.core.check.CheckContext;
import dev.vkguard.core.ffi.Native;
import dev.vkguard.core.pointer.PointerUse;
import dev.vkguard.core.pointer.Pointers;
import dev.vkguard.core.registry.Member;
import dev.vkguard.core.registry.Vuids;
import dev.vkguard.core.report.Gap;
import java.util.List;

/** Checks what a pointer leads to when it is sure to be read. Whether it may then be null is an explicit rule. */
final class ConditionalCheck extends MemberCheck {
    private static final Gap UNKNOWN_USE = new Gap("it is not known whether the driver reads a pointer");

    private final Member member;
    private final Pointers.Entry entry;
    private final ElementCheck element;
    private final boolean followed;
    private final List<String> ownVuids;

    /** A pointer that is never followed only counts its rules as not checked. */
    ConditionalCheck(Member member, Pointers.Entry entry, ElementCheck element, boolean followed) {
        this.member = member;
        this.entry = entry;
        this.element = element;
        this.followed = followed;
        ownVuids = Vuids.of(member.type().name()).stream()
                .filter(vuid -> !Vuids.isExplicit(vuid))
                .toList();
    }

    @Override
    void check(long struct, CheckContext context) {
        long first = member.elements(struct);
        if (!Native.isPointer(first) || context.isUnreadable()) {
            return;
        }
        long count = member.count(struct);
        PointerUse use = count == 0 ? PointerUse.IGNORED : entry.use(struct, context);
        for (long i = 0; use == PointerUse.READ && i < count; i++) {
            long value = member.pointers() > 1 ? Native.i64(first + i * Long.BYTES) : first + i * stride(struct);
            if (Native.isPointer(value)) {
                element.check(member, value, member.length() == null ? -1 : i, struct, context);
            }
        }
        for (int i = 0; use == PointerUse.UNKNOWN && i < ownVuids.size(); i++) {
            context.findings().notChecked(UNKNOWN_USE, ownVuids.get(i));
        }
    }

    private long stride(long struct) {
        Member stride = member.stride();
        return stride == null ? member.elementSize() : stride.read(struct);
    }

    @Override
    void describe(Coverage coverage) {
        if (followed) {
            element.describe(coverage);
        }
    }
}

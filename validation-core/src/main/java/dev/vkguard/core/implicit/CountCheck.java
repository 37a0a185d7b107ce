package dev.vkguard.core.implicit;

import static java.util.Objects.requireNonNull;

import dev.vkguard.core.check.CheckContext;
import dev.vkguard.core.ffi.Native;
import dev.vkguard.core.registry.Length;
import dev.vkguard.core.registry.Member;
import java.util.ArrayList;
import java.util.List;

/** Checks that the length of an array is not 0. */
final class CountCheck extends MemberCheck {
    private final String vuid;
    private final String location;
    private final Length length;
    private final Member count;
    private final List<Member> optionalArrays;

    private CountCheck(String vuid, String location, Length length, Member count, List<Member> optionalArrays) {
        this.vuid = vuid;
        this.location = location;
        this.length = length;
        this.count = count;
        this.optionalArrays = optionalArrays;
    }

    /** Adds the check for a member, if it holds or leads to a count that the spec says must not be 0. */
    static void addTo(List<MemberCheck> checks, Owner owner, Member count) {
        List<Member> arrays = new ArrayList<>();
        for (Member member : owner.struct().members()) {
            Length length = member.length();
            if (length != null && length.source() == count) {
                arrays.add(member);
            }
        }
        if (arrays.isEmpty()) {
            return;
        }
        Length length = requireNonNull(arrays.get(0).length());
        String inner = length.inner();
        String vuid = owner.vuid(count.name() + (inner.isEmpty() ? "" : "::" + inner) + "-arraylength");
        if (vuid != null) {
            // A count that may be 0 has the statement only for when an optional array is given.
            boolean conditional = count.isOptional() || count.hasOptionalElements();
            List<Member> optional =
                    conditional ? arrays.stream().filter(Member::isOptional).toList() : List.of();
            checks.add(new CountCheck(
                    vuid, count.name() + (inner.isEmpty() ? "" : "->" + inner), length, count, optional));
        }
    }

    @Override
    void check(long struct, CheckContext context) {
        if (length.of(struct) == 0
                && (count.pointers() == 0 || Native.isPointer(count.read(struct)))
                && (optionalArrays.isEmpty() || optionalArrays.stream().anyMatch(array -> array.read(struct) != 0))) {
            context.findings()
                    .under(vuid, location)
                    .error("is 0, but there must be at least one element")
                    .hint(
                            "LWJGL takes the count from a buffer's remaining(), so flip() or rewind() a buffer after filling it");
        }
    }

    @Override
    void describe(Coverage coverage) {
        coverage.add(vuid);
    }

    @Override
    boolean addTo(Screen screen, int offset) {
        if (!length.isPlain() || !optionalArrays.isEmpty()) {
            return false;
        }
        screen.addMask(offset + count.offset(), -1, false);
        return true;
    }
}

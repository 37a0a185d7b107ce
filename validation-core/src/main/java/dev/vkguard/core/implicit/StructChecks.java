package dev.vkguard.core.implicit;

import dev.vkguard.core.check.CheckContext;
import dev.vkguard.core.check.Draft;
import dev.vkguard.core.ffi.Native;
import dev.vkguard.core.registry.EnumType;
import dev.vkguard.core.registry.Struct;
import dev.vkguard.core.report.Gap;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The implicit checks of one struct, or of one command's parameters. */
public final class StructChecks {
    private final Struct struct;
    private final @Nullable String sTypeVuid;
    private final @Nullable MemberCheck chain;
    private final MemberCheck[] members;

    private final boolean output;
    private final boolean hasRules;
    private final Screen screen = new Screen();

    /** The checks that are left when the screen is passed and the call's receiver is known. */
    private final MemberCheck[] unscreened;

    StructChecks(
            Struct struct,
            boolean output,
            boolean hasRules,
            @Nullable String sTypeVuid,
            @Nullable MemberCheck chain,
            List<MemberCheck> members) {
        this.struct = struct;
        this.output = output;
        this.hasRules = hasRules;
        this.sTypeVuid = sTypeVuid;
        this.chain = chain;
        this.members = members.toArray(new MemberCheck[0]);
        List<MemberCheck> rest = new ArrayList<>();
        for (MemberCheck check : members) {
            if (!check.addTo(screen, 0) && !(check instanceof HandleMemberCheck handle && handle.isOfReceiver())) {
                rest.add(check);
            }
        }
        unscreened = rest.toArray(new MemberCheck[0]);
    }

    public void check(long address, CheckContext context) {
        if (sTypeVuid != null && Native.i32(address) != struct.sType() && !reportSType(sTypeVuid, address, context)) {
            return;
        }
        if (chain != null) {
            chain.check(address, context);
        }
        checkMembers(address, context);
    }

    /** Checks a struct that was found in a chain by its {@code sType}. The head of the chain checks the rest of it. */
    void checkMembers(long address, CheckContext context) {
        if (hasRules) {
            Visits.of(context).add(struct, address);
        }
        for (MemberCheck check : context.receiver() != null && screen.passes(address) ? unscreened : members) {
            check.check(address, context);
        }
    }

    /** As {@link MemberCheck#addTo}, for the whole struct. */
    boolean addTo(Screen outer, int offset) {
        if (hasRules || sTypeVuid != null || chain != null || unscreened.length != 0) {
            return false;
        }
        for (MemberCheck check : members) {
            check.addTo(outer, offset);
        }
        return true;
    }

    boolean isEmpty() {
        return !hasRules && sTypeVuid == null && chain == null && members.length == 0;
    }

    /** Reports a wrong {@code sType}, and returns whether the rest of the struct is safe to read. */
    private boolean reportSType(String vuid, long address, CheckContext context) {
        if (output && !context.objects().source().seesEveryCall()) {
            // A capture holds an output as the loader and the driver left it, and they may have cleared it.
            context.findings().notChecked(Gap.CONTENTS, vuid);
            return false;
        }
        int actual = Native.i32(address);
        EnumType types = EnumType.named("VkStructureType");
        Draft draft = context.findings()
                .under(vuid, "sType")
                .error(
                        "is %s, but a %s needs %s",
                        actual == 0 ? "0" : types.nameOf(actual), struct, types.nameOf(struct.sType()));
        if (types.find(Integer.toUnsignedLong(actual)) != null) {
            draft.hint("in LWJGL, call sType$Default() on the struct");
            return true;
        }
        // The struct was most likely never cleared, so its pointers may lead anywhere.
        draft.hint(
                "the struct looks uninitialized; in LWJGL, allocate it with calloc and not malloc, and call sType$Default()");
        context.markUnreadable(false);
        return false;
    }

    void describe(Coverage coverage) {
        coverage.add(sTypeVuid);
        if (chain != null) {
            chain.describe(coverage);
        }
        describeMembers(coverage);
    }

    void describeMembers(Coverage coverage) {
        Stream.of(members).forEach(check -> check.describe(coverage));
    }
}

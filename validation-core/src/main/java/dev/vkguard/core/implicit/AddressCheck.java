package dev.vkguard.core.implicit;

import dev.vkguard.core.check.CheckContext;
import dev.vkguard.core.ffi.Native;
import dev.vkguard.core.object.Device;
import dev.vkguard.core.object.ObjectRegistry;
import dev.vkguard.core.registry.Command;
import dev.vkguard.core.registry.Member;
import dev.vkguard.core.registry.Names;
import dev.vkguard.core.registry.Vuids;
import dev.vkguard.core.report.Gap;
import dev.vkguard.core.resource.AddressMap;
import org.jspecify.annotations.Nullable;

/** Checks a function pointer, or a {@code VkDeviceAddress}. */
final class AddressCheck extends ElementCheck {
    private final String vuid;
    private final boolean optional;
    private final boolean function;

    private AddressCheck(String vuid, boolean optional, boolean function) {
        this.function = function;
        this.vuid = vuid;
        this.optional = optional;
    }

    static @Nullable ElementCheck of(Owner owner, Member member, boolean optional) {
        String vuid = owner.vuid(member, "parameter");
        String type = member.type().name();
        boolean checkable = type.equals("VkDeviceAddress") || (type.startsWith("PFN_") && !optional);
        return vuid == null || member.pointers() > 0 || !checkable
                ? null
                : new AddressCheck(vuid, optional, type.startsWith("PFN_"));
    }

    @Override
    void check(long value, long owner, CheckContext context) {
        long address = Native.i64(value);
        Device device = context.device();
        if (address == 0) {
            if (!optional) {
                context.findings().under(vuid, "").error("is 0, which is no valid address");
            }
        } else if (!function
                && device != null
                && AddressMap.at(address, context).isEmpty()) {
            ObjectRegistry objects = context.objects();
            if (takesBufferAddresses(context.findings().command())
                    && objects.source().seesEveryCall()
                    && objects.isComplete()) {
                context.findings()
                        .under(vuid, "")
                        .error("is %s, which is in no living buffer whose address was queried", Names.hex(address))
                        .hint(
                                "take addresses from vkGetBufferDeviceAddress, and keep the buffer alive while they are used");
            } else {
                context.findings().notChecked(Gap.DEVICE_ADDRESS, vuid);
            }
        }
    }

    /** Elsewhere an address may come from an acceleration structure or a descriptor heap, which are not tracked. */
    static boolean takesBufferAddresses(Command command) {
        return Vuids.isInCopyChapter(command.canonicalName());
    }

    @Override
    void describe(Coverage coverage) {
        coverage.add(!optional || coverage.knowsAddresses() ? vuid : null);
    }
}

package dev.vkguard.core.implicit;

import static dev.vkguard.core.registry.Vk.VK_STRUCTURE_TYPE_LOADER_DEVICE_CREATE_INFO;
import static dev.vkguard.core.registry.Vk.VK_STRUCTURE_TYPE_LOADER_INSTANCE_CREATE_INFO;

import dev.vkguard.core.check.CheckContext;
import dev.vkguard.core.check.Draft;
import dev.vkguard.core.check.Findings;
import dev.vkguard.core.ffi.Native;
import dev.vkguard.core.memory.Chains;
import dev.vkguard.core.memory.View;
import dev.vkguard.core.object.Device;
import dev.vkguard.core.registry.Names;
import dev.vkguard.core.registry.Registry;
import dev.vkguard.core.registry.Struct;
import org.jspecify.annotations.Nullable;

/** Checks that a {@code pNext} chain ends, holds only structs that extend its head, and holds each only once. */
final class ChainCheck extends MemberCheck {
    /** Extensions number their structs from here. Below it, a value that the registry lacks is simply wrong. */
    private static final int FIRST_EXTENSION_VALUE = 1_000_000_000;

    private static final int LAST_EXTENSION_VALUE = 1_010_000_000;

    private final ImplicitRules rules;
    private final Struct head;
    private final String vuid;
    private final @Nullable String uniqueVuid;
    private final boolean output;

    private ChainCheck(ImplicitRules rules, Struct head, String vuid, @Nullable String uniqueVuid, boolean output) {
        this.rules = rules;
        this.head = head;
        this.vuid = vuid;
        this.uniqueVuid = uniqueVuid;
        this.output = output;
    }

    static @Nullable MemberCheck of(ImplicitRules rules, Owner owner, boolean output) {
        String vuid = owner.vuid("pNext-pNext");
        return vuid == null ? null : new ChainCheck(rules, owner.struct(), vuid, owner.vuid("sType-unique"), output);
    }

    @Override
    void check(long struct, CheckContext context) {
        if (Native.i64(struct + Struct.NEXT_OFFSET) != 0) {
            checkChain(struct, context);
        }
    }

    private void checkChain(long struct, CheckContext context) {
        Findings findings = context.findings();
        long link = struct;
        for (int left = Chains.length(struct); left > 0; left--) {
            link = Chains.next(link);
            checkLink(struct, link, context);
        }
        long end = Native.i64(link + Struct.NEXT_OFFSET);
        if (end != 0) {
            // The driver would follow it for ever, or to a crash.
            findings.under(vuid, "pNext")
                    .error(
                            "%s",
                            Native.isPointer(end)
                                    ? "leads to a chain that loops back on itself"
                                    : "leads to the invalid pointer " + Names.hex(end));
            context.markUnreadable(true);
        }
    }

    private void checkLink(long struct, long link, CheckContext context) {
        Findings findings = context.findings();
        int sType = Native.i32(link);
        Struct type = Registry.structOf(sType);
        if (type == null) {
            reportUnknown(sType, findings);
        } else if (!isAllowed(type, struct)) {
            Draft draft = findings.under(vuid, "pNext").error("leads to a %s, which cannot extend a %s", type, head);
            if (sType == 0) {
                draft.hint("its sType is 0; in LWJGL, call sType$Default() on each struct in the chain");
            }
        } else if (isDisabled(type, context)) {
            findings.under(vuid, "pNext")
                    .error("leads to a %s, which this device has not enabled", type)
                    .hint("it needs %s", String.join(" or ", type.providers()));
        } else {
            if (uniqueVuid != null && Chains.find(struct, sType) != link && !type.isRepeatable()) {
                findings.under(uniqueVuid, "pNext").error("leads to more than one %s", type);
            }
            int before = findings.size();
            rules.of(type, output).checkMembers(link, context);
            if (findings.size() != before) {
                findings.nest(before, "pNext<" + type + ">", ".");
            }
        }
    }

    private void reportUnknown(int sType, Findings findings) {
        if (sType == VK_STRUCTURE_TYPE_LOADER_INSTANCE_CREATE_INFO
                || sType == VK_STRUCTURE_TYPE_LOADER_DEVICE_CREATE_INFO) {
            return;
        }
        if (sType >= FIRST_EXTENSION_VALUE && sType < LAST_EXTENSION_VALUE) {
            findings.under("VKGUARD-unknown-struct", "pNext")
                    .warning(
                            "leads to a struct with sType %d, which Vulkan %s does not have; it is not checked",
                            sType, Registry.version());
        } else {
            findings.under(vuid, "pNext")
                    .error("leads to a struct whose sType is %d, which is no VkStructureType", sType);
        }
    }

    /** Before there is a device, a struct needs only to be supported, which is not tracked. */
    private static boolean isDisabled(Struct type, CheckContext context) {
        Device device = context.device();
        return device != null
                && !device.capabilities().hasAny(type.providers())
                && !device.capabilities().exceedsRegistry();
    }

    /** A struct may extend the head, or another struct in the chain. */
    private boolean isAllowed(Struct type, long struct) {
        return head.isExtendedBy(type)
                || new View(head, struct)
                        .chain().stream().anyMatch(other -> other.type().isExtendedBy(type));
    }

    @Override
    void describe(Coverage coverage) {
        coverage.add(vuid);
        for (String name : head.extensions()) {
            Struct type = Registry.struct(name);
            describeLink(type, coverage);
            coverage.add(type.isRepeatable() ? null : uniqueVuid);
        }
    }

    private void describeLink(Struct type, Coverage coverage) {
        rules.of(type, output).describeMembers(coverage);
        type.extensions().forEach(name -> describeLink(Registry.struct(name), coverage));
    }
}

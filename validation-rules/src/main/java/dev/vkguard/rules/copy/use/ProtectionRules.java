package dev.vkguard.rules.copy.use;

import static dev.vkguard.core.registry.Vk.VK_ADDRESS_COMMAND_PROTECTED_BIT_KHR;

import dev.vkguard.core.check.Check;
import dev.vkguard.core.op.AddressRange;
import dev.vkguard.core.op.ResourceUse;
import dev.vkguard.core.registry.Limit;
import dev.vkguard.core.resource.Buffer;
import dev.vkguard.core.rule.Checks;
import dev.vkguard.core.rule.Example;
import dev.vkguard.core.rule.Subject;
import java.util.List;

/** Protected data stays protected, unless the device has protectedNoFault. */
@Example(wrong = """
            poolInfo.flags(0);
            // Later, with a command buffer from that pool:
            vkCmdCopyBuffer(commands, staging, protectedBuffer, regions);""", right = """
            poolInfo.flags(VK_COMMAND_POOL_CREATE_PROTECTED_BIT);
            // Later, with a command buffer from that pool:
            vkCmdCopyBuffer(commands, staging, protectedBuffer, regions);""")
final class ProtectionRules {
    private static final String FLAG = "VK_ADDRESS_COMMAND_PROTECTED_BIT_KHR";

    private ProtectionRules() {}

    /** An unprotected command buffer uses no protected resource. */
    @Checks(
            value = "13103",
            src = {"01822", "01825", "01828", "01831", "01834", "01837"},
            dst = {"01823", "01826", "01829", "01832", "01835", "01838", "01805", "01807", "01811", "01813"})
    static void unprotectedWorkUsesNoProtectedResource(ResourceUse use, Check check) {
        if (use.resource().isProtected() && !isProtectedWork(use) && faults(check)) {
            check.at(use.field())
                    .error("is the protected %s, but %s is unprotected", use.resource(), use.commandBuffer())
                    .hint("record it in a command buffer from a pool with VK_COMMAND_POOL_CREATE_PROTECTED_BIT");
        }
    }

    /** A protected command buffer writes only protected resources. */
    @Checks(dst = {"01824", "01827", "01830", "01833", "01836", "01839", "13021", "01806", "01808", "01812", "01814"})
    static void protectedWorkWritesProtectedResources(ResourceUse use, Check check) {
        if (isProtectedWork(use) && !use.resource().isProtected() && faults(check)) {
            check.at(use.field())
                    .error("is the unprotected %s, but %s is protected", use.resource(), use.commandBuffer());
        }
    }

    /** An unprotected command buffer uses no address range that is flagged as protected. */
    @Checks(
            value = "13102",
            src = "13012",
            dst = {"13013", "13044"})
    static void unprotectedWorkUsesNoProtectedRange(AddressRange range, Check check) {
        if (isFlagged(range) && !isProtectedWork(range) && faults(check)) {
            check.at(range.flagsField()).error("has %s, but %s is unprotected", FLAG, range.commandBuffer());
        }
    }

    /** A protected command buffer writes only address ranges that are flagged as protected. */
    @Checks(dst = {"13014", "13025", "13045"})
    static void protectedWorkWritesProtectedRanges(AddressRange range, Check check) {
        if (isProtectedWork(range) && !isFlagged(range) && faults(check)) {
            check.at(range.flagsField()).error("lacks %s, but %s is protected", FLAG, range.commandBuffer());
        }
    }

    /** A range of a protected buffer is flagged as protected. */
    @Checks("13098")
    static void protectedRangeIsFlagged(AddressRange range, Check check) {
        if (!isFlagged(range) && contradictsItsBuffer(range, check) && faults(check)) {
            reportFlag(range, check);
        }
    }

    /** A range of an unprotected buffer is not flagged as protected. */
    @Checks("13099")
    static void unprotectedRangeIsNotFlagged(AddressRange range, Check check) {
        if (isFlagged(range) && contradictsItsBuffer(range, check) && faults(check)) {
            reportFlag(range, check);
        }
    }

    /** A marker that is flagged as protected goes to a protected buffer, on every device. */
    @Checks(dst = "13046")
    static void flaggedMarkerIsProtected(AddressRange range, Check check) {
        if (isFlagged(range) && contradictsItsBuffer(range, check)) {
            reportFlag(range, check);
        }
    }

    /** A marker that is not flagged as protected goes to an unprotected buffer, on every device. */
    @Checks(dst = "13047")
    static void unflaggedMarkerIsUnprotected(AddressRange range, Check check) {
        if (!isFlagged(range) && contradictsItsBuffer(range, check)) {
            reportFlag(range, check);
        }
    }

    private static boolean isProtectedWork(Subject subject) {
        return subject.commandBuffer().pool().isProtected();
    }

    private static boolean faults(Check check) {
        return check.lacks(Limit.PROTECTED_NO_FAULT);
    }

    private static boolean isFlagged(AddressRange range) {
        return range.hasFlag(VK_ADDRESS_COMMAND_PROTECTED_BIT_KHR);
    }

    /** With aliased buffers, the range is taken to come from one that agrees with the flag if there is one. */
    private static boolean contradictsItsBuffer(AddressRange range, Check check) {
        List<Buffer> buffers = range.buffers(check);
        for (int i = 0; i < buffers.size(); i++) {
            if (buffers.get(i).isProtected() == isFlagged(range)) {
                return false;
            }
        }
        return !buffers.isEmpty();
    }

    private static void reportFlag(AddressRange range, Check check) {
        boolean flagged = isFlagged(range);
        check.at(range.flagsField())
                .error(
                        "%s %s, but %s are in the %s %s",
                        flagged ? "has" : "lacks",
                        FLAG,
                        range,
                        flagged ? "unprotected" : "protected",
                        range.buffers(check).get(0));
    }
}

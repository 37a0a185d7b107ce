package dev.vkguard.rules.barrier;

import static dev.vkguard.core.registry.Vk.VK_EXTERNAL_MEMORY_HANDLE_TYPE_D3D11_TEXTURE_BIT;
import static dev.vkguard.core.registry.Vk.VK_EXTERNAL_MEMORY_HANDLE_TYPE_D3D11_TEXTURE_KMT_BIT;
import static dev.vkguard.core.registry.Vk.VK_IMAGE_LAYOUT_GENERAL;
import static dev.vkguard.core.registry.Vk.VK_IMAGE_LAYOUT_UNDEFINED;

import dev.vkguard.core.check.Check;
import dev.vkguard.core.object.Instance;
import dev.vkguard.core.op.Barrier;
import dev.vkguard.core.op.FamilyIndex;
import dev.vkguard.core.op.ImageBarrier;
import dev.vkguard.core.registry.Registry;
import dev.vkguard.core.report.Gap;
import dev.vkguard.core.rule.Checks;
import dev.vkguard.core.rule.Example;

/** A barrier hands a resource between queue families that exist, or names none. */
@Example(
        wrong = "barrier.srcQueueFamilyIndex(VK_QUEUE_FAMILY_IGNORED); // dstQueueFamilyIndex is left at 0.",
        right = "barrier.srcQueueFamilyIndex(VK_QUEUE_FAMILY_IGNORED).dstQueueFamilyIndex(VK_QUEUE_FAMILY_IGNORED);")
final class OwnershipRules {

    private static final String IGNORE_BOTH =
            "set both families to VK_QUEUE_FAMILY_IGNORED, unless ownership is to change";

    private OwnershipRules() {}

    /** Each side of a transfer of ownership is a queue family of the device, or is outside it. */
    @Checks(
            src = {"09095", "09117"},
            dst = {"09096", "09118"})
    static void exists(FamilyIndex family, Check check) {
        int index = family.index();
        if (!family.barrier().transfersOwnership() || index == Barrier.EXTERNAL || index == Barrier.FOREIGN) {
            return;
        }
        int count = family.device().physical().queueFamilyCount();
        if (index < 0 || (count != 0 && index >= count)) {
            family.reject("the two families differ, and that is no queue family to hand it over with", check)
                    .hint(IGNORE_BOTH);
        } else if (count == 0) {
            check.notChecked(Gap.QUEUE_FAMILIES);
        }
    }

    /** The external family needs Vulkan 1.1 or VK_KHR_external_memory. */
    @Checks(src = "09097", dst = "09098")
    static void externalIsEnabled(FamilyIndex family, Check check) {
        if (family.index() == Barrier.EXTERNAL
                && !family.device().capabilities().has("VK_KHR_external_memory")
                && family.device().root() instanceof Instance instance
                && instance.apiVersion() < Registry.apiVersion(1, 1)) {
            family.reject("the external family needs Vulkan 1.1 or VK_KHR_external_memory", check);
        }
    }

    /** The foreign family needs VK_EXT_queue_family_foreign. */
    @Checks(src = "09099", dst = "09100")
    static void foreignIsEnabled(FamilyIndex family, Check check) {
        if (family.index() == Barrier.FOREIGN && !family.device().capabilities().has("VK_EXT_queue_family_foreign")) {
            family.reject("the foreign family needs VK_EXT_queue_family_foreign", check);
        }
    }

    /** Without synchronization2, the family of a concurrent resource must be ignored or external. */
    @Checks(
            src = {"09050", "09053"},
            dst = {"09051", "09054"})
    static void concurrentHasNoOwner(FamilyIndex family, Check check) {
        if (family.barrier().isStrictlyConcurrent()
                && family.index() != Barrier.IGNORED
                && family.index() != Barrier.EXTERNAL) {
            family.reject(
                            "without synchronization2, the family of a concurrent resource must be ignored or external",
                            check)
                    .hint(IGNORE_BOTH);
        }
    }

    /** Without synchronization2, one of the families of a concurrent resource must be ignored. */
    @Checks({"09049", "09052"})
    static void concurrentIgnoresOneSide(Barrier barrier, Check check) {
        if (barrier.from() != Barrier.IGNORED && barrier.to() != Barrier.IGNORED && barrier.isStrictlyConcurrent()) {
            check.reject(
                            barrier.fromField(),
                            "dstQueueFamilyIndex is " + FamilyIndex.name(barrier.to()) + ", and "
                                    + "without synchronization2, one of the families of a concurrent resource must be ignored")
                    .hint(IGNORE_BOTH);
        }
    }

    /** A barrier with the host stage cannot transfer ownership. */
    @Checks({"03851", "03854"})
    static void hostTransfersNothing(Barrier barrier, Check check) {
        if (barrier.from() != barrier.to() && barrier.involvesHost()) {
            check.reject(
                    barrier.fromField(),
                    "dstQueueFamilyIndex is " + FamilyIndex.name(barrier.to()) + ", and "
                            + "a barrier with the host stage cannot transfer ownership");
        }
    }

    /** A Direct3D 11 texture must be released in the GENERAL layout. */
    @Checks("12331")
    static void direct3dGetsGeneral(ImageBarrier barrier, Check check) {
        if (barrier.to() == Barrier.EXTERNAL && isDirect3d(barrier) && barrier.newLayout() != VK_IMAGE_LAYOUT_GENERAL) {
            check.reject(barrier.newLayoutField(), "a Direct3D 11 texture must be released in the GENERAL layout");
        }
    }

    /** A Direct3D 11 texture must be acquired from the GENERAL or UNDEFINED layout. */
    @Checks("12332")
    static void direct3dGivesGeneral(ImageBarrier barrier, Check check) {
        if (barrier.from() == Barrier.EXTERNAL
                && isDirect3d(barrier)
                && barrier.oldLayout() != VK_IMAGE_LAYOUT_GENERAL
                && barrier.oldLayout() != VK_IMAGE_LAYOUT_UNDEFINED) {
            check.reject(
                    barrier.oldLayoutField(),
                    "a Direct3D 11 texture must be acquired from the GENERAL or UNDEFINED layout");
        }
    }

    private static boolean isDirect3d(ImageBarrier barrier) {
        return (barrier.resource().traits().externalTypes()
                        & (VK_EXTERNAL_MEMORY_HANDLE_TYPE_D3D11_TEXTURE_BIT
                                | VK_EXTERNAL_MEMORY_HANDLE_TYPE_D3D11_TEXTURE_KMT_BIT))
                != 0;
    }
}

package dev.vkguard.core.implicit;

import static java.util.Objects.requireNonNull;

import dev.vkguard.core.check.CheckContext;
import dev.vkguard.core.check.Findings;
import dev.vkguard.core.commandbuffer.CommandBuffer;
import dev.vkguard.core.ffi.Native;
import dev.vkguard.core.object.Device;
import dev.vkguard.core.object.Source;
import dev.vkguard.core.object.VulkanObject;
import dev.vkguard.core.registry.Member;
import dev.vkguard.core.registry.Names;
import dev.vkguard.core.registry.Scalar;
import dev.vkguard.core.report.Gap;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Checks that a handle names a living object with the right parent. */
final class HandleCheck extends ElementCheck {
    /** GLFW, SDL and OpenXR load Vulkan themselves, so the layer does not see them make objects of these types. */
    private static final Set<String> FOREIGN_TYPES =
            Set.of("VkSurfaceKHR", "VkImage", "VkPhysicalDevice", "VkDisplayKHR", "VkDisplayModeKHR");

    /** The types whose objects must outlive the commands that name them. A pipeline layout, for one, need not. */
    private static final Pattern NEEDED_TYPES = Pattern.compile(
            "Vk(Buffer|Image|ImageView|TensorARM|Framebuffer|RenderPass|Pipeline|DescriptorSet|Event|QueryPool)");

    private final @Nullable String vuid;
    private final boolean needed;
    private final @Nullable String parentVuid;
    private final Scalar type;
    private final boolean optional;
    private final boolean receiver;
    private final @Nullable Member pool;

    private HandleCheck(@Nullable String vuid, Owner owner, Member member, boolean optional) {
        this.vuid = vuid;
        this.optional = optional;
        type = (Scalar) member.type();
        needed = NEEDED_TYPES.matcher(type.name()).matches();
        receiver = owner.struct().name().startsWith("vk") && member.offset() == 0;
        String own = owner.vuid(member, "parent");
        parentVuid = receiver ? null : own != null ? own : owner.vuid("commonparent");
        Scalar parent = type.parent();
        pool = own == null || parent == null || !parent.name().endsWith("Pool")
                ? null
                : owner.struct().members().stream()
                        .filter(other -> other.type() == parent)
                        .findFirst()
                        .orElse(null);
    }

    static @Nullable ElementCheck of(Owner owner, Member member, boolean optional) {
        String vuid = owner.vuid(member, "parameter");
        return vuid == null && owner.vuid(member, "parent") == null
                ? null
                : new HandleCheck(vuid, owner, member, optional);
    }

    @Override
    void check(long value, long owner, CheckContext context) {
        VulkanObject caller = context.receiver();
        if (receiver && caller != null) {
            return;
        }
        long handle = Native.i64(value);
        Device device = context.device();
        VulkanObject alive = context.findAlive(type, handle);
        VulkanObject object = alive != null ? alive : context.objects().find(type, handle, device);
        if (object == null || object.isDestroyed()) {
            if (vuid != null && handle == 0) {
                checkNull(vuid, context);
            } else if (vuid != null) {
                checkMissing(vuid, handle, object, context);
            }
        } else if (caller != null && (device == null || object.device() != device || pool != null)) {
            checkParent(object, caller, owner, context);
        } else if (needed) {
            CommandBuffer commandBuffer = CommandBuffer.of(context);
            if (commandBuffer != null) {
                commandBuffer.staged().use(object);
            }
        }
    }

    /** Whether this is of the object that the command is called on, which the engine has looked up already. */
    boolean isOfReceiver() {
        return receiver;
    }

    private void checkNull(String vuid, CheckContext context) {
        if (optional) {
            return;
        }
        if (context.objects().source().isSynthetic()) {
            // The capture tool writes 0 for an object that was gone when the trimmed range began.
            context.findings().notChecked(Gap.UNSEEN_OBJECT, vuid);
        } else {
            context.findings().under(vuid, "").error("is VK_NULL_HANDLE, but it must be a %s", type);
            context.markBadHandle(true);
        }
    }

    private void checkMissing(String vuid, long handle, @Nullable VulkanObject destroyed, CheckContext context) {
        Findings findings = context.findings();
        if (mayBeUnseen(destroyed, context)) {
            findings.notChecked(Gap.UNSEEN_OBJECT, vuid);
            return;
        }
        if (destroyed == null) {
            findings.under(vuid, "")
                    .error(
                            "is %s, which is no %s: it was never created, or was destroyed long ago",
                            Names.hex(handle), type);
        } else {
            findings.under(vuid, "").error("is %s, which has been destroyed", destroyed);
        }
        context.markBadHandle(true);
    }

    /** Whether the handle may be valid after all. */
    private boolean mayBeUnseen(@Nullable VulkanObject destroyed, CheckContext context) {
        Source source = context.objects().source();
        // A call is written when it returns, and work on a queue can finish and be cleaned up before that.
        boolean overtaken = !source.isLive()
                && context.command().name().startsWith("vkQueue")
                && destroyed != null
                && destroyed.destroyingThread() != source.thread();
        if (overtaken || !source.seesEveryCall()) {
            return destroyed == null || overtaken || source.isSynthetic();
        }
        Device device = context.device();
        boolean foreign = FOREIGN_TYPES.contains(type.name());
        boolean knownDead =
                destroyed != null && (destroyed.device() == device || receiver || destroyed.device() == null);
        if (knownDead) {
            // Once objects of this type are made unseen, one of them may have been given a destroyed one's handle.
            return type.name().equals("VkSurfaceKHR") || (device != null && device.hasUnseen(type));
        }
        if (foreign && device != null) {
            device.markUnseen(type);
        }
        return foreign
                || !context.objects().isComplete()
                || (!receiver && context.receiver() == null)
                || (device != null
                        && (device.hasUnseen(type) || device.capabilities().exceedsRegistry()));
    }

    private void checkParent(VulkanObject object, VulkanObject caller, long owner, CheckContext context) {
        Device mine = caller.device();
        Device theirs = object.device();
        VulkanObject expected = mine != null && theirs != null ? mine : caller.root();
        VulkanObject actual = mine != null && theirs != null ? theirs : object.root();
        if (pool != null && expected == actual) {
            expected = context.objects().findAlive((Scalar) pool.type(), pool.read(owner), mine);
            actual = requireNonNull(object.parent());
        }
        if (expected == null || expected == actual) {
            return;
        }
        String id = requireNonNull(parentVuid == null ? vuid : parentVuid);
        if (mine != null && mine.hasUnseen(type)) {
            context.findings().notChecked(Gap.UNSEEN_OBJECT, id);
            return;
        }
        context.findings().under(id, "").error("is %s of %s, but the call is on %s", object, actual, expected);
        context.markBadHandle(false);
    }

    @Override
    void describe(Coverage coverage) {
        // A surface is never known to be invalid, unless it is null.
        coverage.add(optional && type.name().equals("VkSurfaceKHR") ? null : vuid);
        coverage.add(parentVuid);
    }
}

package dev.vkguard.core.track;

import static dev.vkguard.core.registry.Vk.VK_OPERATION_DEFERRED_KHR;

import dev.vkguard.core.call.Call;
import dev.vkguard.core.check.CheckContext;
import dev.vkguard.core.check.Creates;
import dev.vkguard.core.check.NewHandle;
import dev.vkguard.core.check.Tracker;
import dev.vkguard.core.ffi.Native;
import dev.vkguard.core.object.Birth;
import dev.vkguard.core.object.Device;
import dev.vkguard.core.object.ObjectRegistry;
import dev.vkguard.core.object.Types;
import dev.vkguard.core.object.VulkanObject;
import dev.vkguard.core.registry.Command;
import dev.vkguard.core.registry.Member;
import dev.vkguard.core.registry.Scalar;
import dev.vkguard.core.registry.Struct;
import dev.vkguard.core.registry.Type;
import dev.vkguard.core.report.Origin;
import dev.vkguard.core.view.AllocateCommandBuffersArgs;
import dev.vkguard.core.view.AllocateDescriptorSetsArgs;
import dev.vkguard.core.view.GetSwapchainImagesKHRArgs;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** Tracks every handle that a command returns, in its parameters or in the structs that it fills in. */
final class Creation implements Tracker {
    private final Map<Scalar, Optional<Creates.Factory>> factories = new ConcurrentHashMap<>(2);
    private final List<Member> outputs;

    /** Whether the command returns objects that may be known already. */
    private final boolean retrieves;

    private final @Nullable Member allocator;

    private Creation(List<Member> outputs, boolean retrieves, @Nullable Member allocator) {
        this.allocator = allocator;
        this.outputs = outputs;
        this.retrieves = retrieves;
    }

    static @Nullable Tracker of(Command command) {
        List<Member> outputs = command.parameters().members().stream()
                .filter(member -> member.isOutput() && holdsHandles(member.type()))
                .toList();
        boolean retrieves = command.name().startsWith("vkGet") || command.name().startsWith("vkEnumerate");
        return outputs.isEmpty()
                ? null
                : new Creation(outputs, retrieves, command.parameters().find("pAllocator"));
    }

    /** Whether a command can fail for some of its objects and still return the others. */
    static boolean survivesFailure(Command command) {
        return command.canonicalName().matches("vkCreate(\\w+Pipelines[A-Z]*|ShadersEXT)");
    }

    private static boolean holdsHandles(Type type) {
        if (type instanceof Struct struct) {
            return struct.members().stream()
                    .anyMatch(member -> !member.name().equals("pNext") && holdsHandles(member.type()));
        }
        return ((Scalar) type).kind() == Scalar.Kind.HANDLE;
    }

    @Override
    public void track(Call call, CheckContext context) {
        Device device = context.device();
        for (Member output : outputs) {
            if (device != null
                    && call.command().returnsResult()
                    && (int) call.result() == VK_OPERATION_DEFERRED_KHR
                    && output.type() instanceof Scalar type) {
                // The handles are written later, when the deferred operation completes.
                device.markUnseen(type);
            } else {
                collect(call, call.arguments(), output);
            }
        }
    }

    private void collect(Call call, long holder, Member member) {
        long first = member.elements(holder);
        for (int i = 0, count = Native.isPointer(first) ? Math.toIntExact(member.count(holder)) : 0; i < count; i++) {
            if (member.type() instanceof Struct struct) {
                for (Member inner : struct.members()) {
                    if (!inner.name().equals("pNext") && holdsHandles(inner.type())) {
                        collect(call, first + (long) i * struct.size(), inner);
                    }
                }
            } else {
                add(call, (Scalar) member.type(), Native.i64(first + (long) i * Long.BYTES), i);
            }
        }
    }

    private void add(Call call, Scalar type, long handle, int index) {
        if (handle == 0) {
            return;
        }
        CheckContext context = CheckContext.of(call);
        ObjectRegistry objects = context.objects();
        VulkanObject parent = parent(call, type);
        VulkanObject known = objects.findAlive(type, handle, context.device());
        boolean sameParent = known != null && known.parent() == parent;
        if (known != null && retrieves && (sameParent || type.name().startsWith("VkDisplay"))) {
            return;
        }
        if (known != null && sameParent && !type.isDispatchable()) {
            known.retain();
        } else {
            VulkanObject object = create(new NewHandle(new VulkanObject.Identity(type, handle, parent), call, index));
            object.setBirth(birth(call, objects));
            objects.add(object);
        }
    }

    private VulkanObject create(NewHandle handle) {
        Scalar type = handle.identity().type();
        Optional<Creates.Factory> factory = factories.computeIfAbsent(
                type,
                unused -> Optional.ofNullable(handle.context()
                        .host()
                        .declarations()
                        .find(Creates.class, type.name(), Creates.Factory.class)));
        return factory.map(each -> each.create(handle)).orElseGet(() -> new VulkanObject(handle.identity()));
    }

    private Birth birth(Call call, ObjectRegistry objects) {
        Origin origin = objects.originToKeep(call.command());
        boolean hasAllocator = allocator != null && allocator.read(call.arguments()) != 0;
        return origin == null && !hasAllocator
                ? Birth.PLAIN
                : new Birth(origin, hasAllocator, objects.source().isSynthetic());
    }

    /** The object that owns a new one, and takes it along when it is destroyed. */
    private static @Nullable VulkanObject parent(Call call, Scalar type) {
        CheckContext context = CheckContext.of(call);

        VulkanObject owner = switch (call.command().canonicalName()) {
            case "vkAllocateCommandBuffers" ->
                context.find(
                        AllocateCommandBuffersArgs.of(call).pAllocateInfo().commandPoolField(), VulkanObject.class);
            case "vkAllocateDescriptorSets" ->
                context.find(
                        AllocateDescriptorSetsArgs.of(call).pAllocateInfo().descriptorPoolField(), VulkanObject.class);
            case "vkGetSwapchainImagesKHR" ->
                context.find(GetSwapchainImagesKHRArgs.of(call).swapchainField(), VulkanObject.class);
            default -> null;
        };
        VulkanObject receiver = context.receiver();
        if (owner != null || receiver == null) {
            return owner;
        }
        return type.parent() == Types.INSTANCE ? receiver.root() : receiver;
    }
}

package dev.vkguard.core.threading;

import dev.vkguard.core.check.CheckContext;
import dev.vkguard.core.ffi.Native;
import dev.vkguard.core.object.Types;
import dev.vkguard.core.object.VulkanObject;
import dev.vkguard.core.queue.Queue;
import dev.vkguard.core.registry.Command;
import dev.vkguard.core.registry.Member;
import dev.vkguard.core.registry.Scalar;
import dev.vkguard.core.registry.Struct;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The objects that the registry says a command must have to itself. */
public final class ExternalSync {
    /** A handle or an array of them, among the parameters or, with a holder, in the structs that one points at. */
    private record Place(@Nullable Member holder, Member handles, boolean always) {
        Place(@Nullable Member holder, Member handles) {
            this(holder, handles, handles.isExternallySynchronized());
        }
    }

    private final @Nullable Place receiver;
    private final Place[] places;
    private final boolean createsPipelines;
    private final boolean needsAllQueues;

    public ExternalSync(Command command) {
        List<Member> parameters = command.parameters().members();
        receiver = isExclusive(parameters.get(0)) ? new Place(null, parameters.get(0)) : null;
        List<Place> found = new ArrayList<>();
        for (Member parameter : parameters.subList(1, parameters.size())) {
            if (isExclusive(parameter)) {
                found.add(new Place(null, parameter));
            } else if (parameter.type() instanceof Struct struct
                    && parameter.pointers() == 1
                    && !parameter.mayBeIgnored()) {
                struct.members().stream()
                        .filter(ExternalSync::isExclusive)
                        .forEach(member -> found.add(new Place(parameter, member)));
            }
        }
        places = found.toArray(new Place[0]);
        createsPipelines = command.name().startsWith("vkCreate");
        needsAllQueues = command.name().equals("vkDeviceWaitIdle");
    }

    /** Whether a descriptor set needs it depends on the flags of its bindings, which are not tracked. */
    private static boolean isExclusive(Member member) {
        return member.is(Scalar.Kind.HANDLE)
                && (member.isExternallySynchronized()
                        || (member.mayBeExternallySynchronized()
                                && !member.type().name().equals("VkDescriptorSet")));
    }

    /** Claims the object that the command is called on. Returns false if another thread has it. */
    public boolean claimReceiver(CheckContext context) {
        VulkanObject object = context.receiver();
        return receiver == null
                || object == null
                || !needsClaim(object, receiver)
                || Claims.of(context).claim(object, receiver.handles().name(), context.findings());
    }

    /** Claims the other objects. The arguments must have passed the implicit rules. */
    public void claimOthers(long arguments, CheckContext context) {
        for (Place place : places) {
            Member holder = place.holder();
            if (holder == null) {
                claim(place, arguments, "", context);
            } else if (Native.isPointer(holder.elements(arguments))) {
                for (long i = 0; i < holder.count(arguments); i++) {
                    long struct = holder.elements(arguments) + i * holder.elementSize();
                    claim(place, struct, holder + (holder.length() == null ? "->" : "[" + i + "]."), context);
                }
            }
        }
        if (needsAllQueues) {
            claimQueues(context);
        }
    }

    private void claim(Place place, long struct, String prefix, CheckContext context) {
        Member member = place.handles();
        long first = member.elements(struct);
        for (long i = 0, count = Native.isPointer(first) ? member.count(struct) : 0; i < count; i++) {
            VulkanObject object =
                    context.find((Scalar) member.type(), Native.i64(first + i * Long.BYTES), VulkanObject.class);
            if (object != null && needsClaim(object, place)) {
                String location = prefix.isEmpty() ? member.name() : prefix + member;
                Claims.of(context)
                        .claim(
                                object,
                                member.length() == null ? location : location + "[" + i + "]",
                                context.findings());
            }
        }
    }

    private static void claimQueues(CheckContext context) {
        for (VulkanObject object : context.objects().alive(Types.QUEUE)) {
            if (object instanceof Queue queue
                    && queue.device() == context.device()
                    && !queue.isInternallySynchronized()) {
                Claims.of(context).claim(queue, "a queue of device", context.findings());
            }
        }
    }

    private boolean needsClaim(VulkanObject object, Place place) {
        if (place.always()) {
            return true;
        }
        return object instanceof PipelineCache cache
                ? cache.isExternallySynchronized(createsPipelines)
                : object instanceof Queue queue && !queue.isInternallySynchronized();
    }
}

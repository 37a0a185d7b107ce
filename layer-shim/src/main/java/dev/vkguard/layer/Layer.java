package dev.vkguard.layer;

import static dev.vkguard.core.registry.Vk.VK_ERROR_UNKNOWN;
import static dev.vkguard.core.registry.Vk.VK_ERROR_VALIDATION_FAILED;

import dev.vkguard.core.call.Call;
import dev.vkguard.core.call.Signature;
import dev.vkguard.core.engine.Engine;
import dev.vkguard.core.ffi.Native;
import dev.vkguard.core.object.Types;
import dev.vkguard.core.registry.Command;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * The validation layer: given the next {@code vkGetInstanceProcAddr}, it has one of its own whose functions check each
 * call, forward it and track it. Instances and devices that it did not see being created get the next functions as they
 * are. Once closed, it only forwards.
 */
public final class Layer extends Stage implements AutoCloseable {
    private static final int NOT_FOLLOWED = -1;

    private final Set<Long> instances = ConcurrentHashMap.newKeySet();
    private volatile @Nullable Checking checking;

    /** All that is let go of at close, since the function pointers keep the layer itself for ever. */
    private static final class Checking {
        final Session session;
        final Engine engine;
        final List<Follower> followers;

        Checking(Session session, long next) {
            this.session = session;
            engine = session.engine();
            followers = List.of(new QueryScheduler(engine, next), session.messengers(), session.labels());
        }

        int followerOf(Command command) {
            for (int i = 0; i < followers.size(); i++) {
                if (followers.get(i).follows(command.name())) {
                    return i;
                }
            }
            return NOT_FOLLOWED;
        }
    }

    public Layer(Session session, long nextGetInstanceProcAddr) {
        super(nextGetInstanceProcAddr);
        session.source().addDriver(instances::contains, nextGetInstanceProcAddr);
        checking = new Checking(session, nextGetInstanceProcAddr);
    }

    /** Whether an instance was created through this layer, and is alive. */
    public boolean owns(long instance) {
        return instances.contains(instance);
    }

    public boolean hasInstances() {
        return !instances.isEmpty();
    }

    /**
     * What stands for a function that the Vulkan library exports. Only the commands that need no instance are wrapped,
     * and {@code vkGetDeviceProcAddr}, since the others may be called on objects that the layer has not seen.
     */
    public long export(String name, long exported) {
        if (name.equals(Functions.GET_INSTANCE_PROC_ADDR)) {
            return getInstanceProcAddr();
        }
        if (name.equals(Functions.GET_DEVICE_PROC_ADDR)) {
            long below = Functions.find(
                    nextGetInstanceProcAddr(), instances.stream().findAny().orElse(0L), name);
            return below == 0 && exported == 0 ? 0 : getDeviceProcAddr(below == 0 ? exported : below);
        }
        long global = Functions.find(getInstanceProcAddr(), 0, name);
        return global == 0 ? exported : global;
    }

    @Override
    protected boolean intercepts(long owner, String name, long next) {
        Checking present = checking;
        if (present == null || next == 0) {
            return false;
        }
        // The loader asks its first layer for vkCreateInstance with the handle that the instance is going to have.
        return owner == 0
                || name.equals("vkCreateInstance")
                || owns(owner)
                || present.engine.objects().findAlive(Types.DEVICE, owner, null) != null;
    }

    @Override
    protected long lookUpNext(Call lookUp, long next) {
        boolean needsOwner = lookUp.command().name().equals(Functions.GET_DEVICE_PROC_ADDR);
        if (Native.isPointer(lookUp.argument(1)) && (lookUp.argument(0) != 0 || !needsOwner)) {
            return Functions.forward(lookUp, next);
        }
        // Only these mistakes are checked, because any other handle may be one that was made without the layer.
        Checking present = checking;
        if (present != null && present.engine.before(lookUp) == Engine.Verdict.ABORT) {
            present.session.abort();
        }
        return 0;
    }

    @Override
    protected Handler newHandler(Command command, long next) {
        return switch (command.name()) {
            case "vkCreateInstance" ->
                new Hook(command, next) {
                    @Override
                    long forward(Call call) {
                        long result = super.forward(call);
                        if ((int) result >= 0) {
                            instances.add(call.view().element("pInstance", 0));
                        }
                        return result;
                    }
                };
            case "vkDestroyInstance" ->
                new Hook(command, next) {
                    @Override
                    long forward(Call call) {
                        instances.remove(call.argument(0));
                        return super.forward(call);
                    }
                };
            default -> new Hook(command, next);
        };
    }

    @Override
    protected void onFault(Command command, Throwable fault) {
        Checking present = checking;
        if (present != null) {
            present.engine.objects().markIncomplete();
            present.engine.reportFault(command, fault);
        }
    }

    @Override
    public void close() {
        checking = null;
    }

    /** The path of every checked call. It allocates nothing and takes no lock. */
    private class Hook extends Handler {
        private final Signature signature;

        /** How many high bits of the result register hold nothing. */
        private final int unusedBits;

        private final int follower;

        Hook(Command command, long next) {
            super(command, next);
            signature = Signature.of(command);
            unusedBits = command.returns().size() == Integer.BYTES ? Integer.SIZE : 0;
            Checking present = checking;
            follower = present == null ? NOT_FOLLOWED : present.followerOf(command);
        }

        @Override
        protected final long handle(Call call) {
            Checking present = checking;
            if (present == null) {
                return forward(call);
            }
            if (!admits(present, call)) {
                return Functions.refusal(call.command(), VK_ERROR_VALIDATION_FAILED);
            }
            // It stands if forwarding throws. The engine must hear of the end of the call even then.
            call.setResult(Functions.refusal(call.command(), VK_ERROR_UNKNOWN));
            try {
                long result = forward(call);
                call.setResult(result);
                return result;
            } finally {
                track(present, call);
            }
        }

        long forward(Call call) {
            return signature.call(next, call.arguments()) << unusedBits >> unusedBits;
        }

        private boolean admits(Checking present, Call call) {
            try {
                if (follower != NOT_FOLLOWED) {
                    present.followers.get(follower).before(call);
                }
            } catch (Throwable fault) {
                present.engine.reportFault(call.command(), fault);
            }
            try {
                Engine.Verdict verdict = present.engine.before(call);
                if (verdict == Engine.Verdict.ABORT) {
                    present.session.abort();
                }
                return verdict == Engine.Verdict.FORWARD;
            } catch (Throwable fault) {
                // Even when memory runs out, the program's call goes on.
                onFault(call.command(), fault);
                return true;
            }
        }

        private void track(Checking present, Call call) {
            try {
                present.engine.after(call);
                if (follower != NOT_FOLLOWED && !call.failed()) {
                    present.followers.get(follower).after(call);
                }
            } catch (Throwable fault) {
                onFault(call.command(), fault);
            }
        }
    }
}

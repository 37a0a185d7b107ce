package dev.vkguard.core.call;

import dev.vkguard.core.registry.Command;
import org.jspecify.annotations.Nullable;

/** The Java side of a function pointer for one command. */
public abstract class EntryPoint {
    private final Command command;
    private @Nullable Stub stub;

    protected EntryPoint(Command command) {
        this.command = command;
    }

    /** Handles a call, and returns the command's result. */
    protected abstract long handle(Call call);

    /** Handles what {@link #handle} threw, and returns the command's result. */
    protected abstract long failed(Call call, Throwable fault);

    /** The C function pointer that leads here. It is never freed, since native code may keep a copy of it. */
    public final synchronized long expose() {
        if (stub == null) {
            stub = Signature.of(command).acquire(this);
        }
        return stub.address;
    }

    /** Makes a function pointer for a later entry point. The first of each signature takes longest. */
    public static void prepare(Command command) {
        EntryPoint placeholder = new EntryPoint(command) {
            @Override
            protected long handle(Call call) {
                return 0;
            }

            @Override
            protected long failed(Call call, Throwable fault) {
                return 0;
            }
        };
        placeholder.expose();
        placeholder.retire();
    }

    /** Lets another entry point have the function pointer. Nothing may call it any more. */
    public final synchronized void retire() {
        if (stub != null) {
            Signature.of(command).release(stub);
            stub = null;
        }
    }

    final Call open() {
        return Call.open(command);
    }

    final long run(Call call) {
        try {
            return handle(call);
        } catch (Throwable fault) {
            // No exception may cross into native code.
            return failed(call, fault);
        } finally {
            call.close();
        }
    }
}

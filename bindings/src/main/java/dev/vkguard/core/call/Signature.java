package dev.vkguard.core.call;

import dev.vkguard.core.registry.Command;
import java.util.Map;
import java.util.Queue;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.jspecify.annotations.Nullable;
import org.lwjgl.system.APIUtil;
import org.lwjgl.system.MemoryStack;
import org.lwjgl.system.MemoryUtil;
import org.lwjgl.system.libffi.FFICIF;
import org.lwjgl.system.libffi.FFIType;
import org.lwjgl.system.libffi.LibFFI;

/** Crosses between Java and C for the commands that share a native signature. The subclasses are generated. */
public abstract class Signature {
    private static final Map<Class<?>, Signature> SHARED = new ConcurrentHashMap<>();

    /** A signature's fields are final, so threads may share it through a plain array. A race only repeats the look-up. */
    private static final @Nullable Signature[] BY_COMMAND = new Signature[Command.MAX_COMMANDS];

    private final Queue<Stub> idle = new ConcurrentLinkedQueue<>();

    Signature() {}

    public static Signature of(Command command) {
        Signature signature = BY_COMMAND[command.index()];
        if (signature == null) {
            signature = shared(
                    command.canonicalName(), command.parameters().members().size());
            BY_COMMAND[command.index()] = signature;
        }
        return signature;
    }

    /** The signature of any function that takes up to eight integers or pointers. */
    public static Signature ofWords(int arguments) {
        return shared("", arguments);
    }

    private static Signature shared(String command, int arguments) {
        Signature made = (Signature) Signatures.of(command, arguments);
        Signature known = SHARED.putIfAbsent(made.getClass(), made);
        return known == null ? made : known;
    }

    /** Calls a C function with the arguments that a {@link Call} holds. */
    public abstract long call(long function, long arguments);

    /** Makes a C function that leads to whatever entry point the stub has at the time. */
    abstract long expose(Stub stub);

    /** A stub for an entry point, which is a retired one if there is any. */
    final Stub acquire(EntryPoint entry) {
        Stub stub = idle.poll();
        if (stub == null) {
            return new Stub(this, entry);
        }
        stub.entry = entry;
        return stub;
    }

    final void release(Stub stub) {
        idle.add(stub);
    }

    /** Describes a function with a 64-bit result, and an argument for each of the JVM's type letters. */
    static FFICIF cif(String shape) {
        FFIType[] types = new FFIType[shape.length()];
        for (int i = 0; i < types.length; i++) {
            types[i] = switch (shape.charAt(i)) {
                case 'F' -> LibFFI.ffi_type_float;
                case 'I' -> LibFFI.ffi_type_uint32;
                case 'S' -> LibFFI.ffi_type_uint16;
                default -> LibFFI.ffi_type_uint64;
            };
        }
        return APIUtil.apiCreateCIF(LibFFI.ffi_type_uint64, types);
    }

    /** Calls a function for whose shape LWJGL has no stub. */
    static long callThroughFfi(FFICIF cif, long function, long arguments) {
        try (MemoryStack stack = MemoryStack.stackPush()) {
            int count = cif.nargs();
            long result = stack.nmalloc(Long.BYTES, (count + 1) * Long.BYTES);
            long pointers = result + Long.BYTES;
            for (long offset = 0; offset < (long) count * Long.BYTES; offset += Long.BYTES) {
                MemoryUtil.memPutAddress(pointers + offset, arguments + offset);
            }
            LibFFI.nffi_call(cif.address(), function, result, pointers);
            return MemoryUtil.memGetLong(result);
        }
    }
}

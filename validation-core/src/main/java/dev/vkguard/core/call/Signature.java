package dev.vkguard.core.call;

import dev.vkguard.core.registry.Command;
import org.lwjgl.system.APIUtil;
import org.lwjgl.system.MemoryStack;
import org.lwjgl.system.MemoryUtil;
import org.lwjgl.system.libffi.FFICIF;
import org.lwjgl.system.libffi.FFIType;
import org.lwjgl.system.libffi.LibFFI;

/** Crosses between Java and C for the commands that share a native signature. The subclasses are generated. */
public abstract class Signature {
    Signature() {}

    public static Signature of(Command command) {
        return (Signature) Signatures.of(
                command.canonicalName(), command.parameters().members().size());
    }

    /** Calls a C function with the arguments that a {@link Call} holds. */
    public abstract long call(long function, long arguments);

    abstract long expose(EntryPoint entry);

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

package dev.vkguard.emulator.resource;

import dev.vkguard.core.ffi.Native;
import dev.vkguard.core.math.Unsigned;
import dev.vkguard.core.registry.Names;

/** Memory that a command names by a buffer, a device address or a host pointer. It is looked up at execution. */
@FunctionalInterface
public interface Bytes {
    /**
     * The host address of the first bytes.
     *
     * @throws DeviceFault unless all of them belong to the resource
     */
    long first(long count);

    /** The program's own memory, of which only it knows the size. */
    static Bytes onHost(long pointer) {
        return count -> {
            if (!Native.isPointer(pointer) || Unsigned.add(pointer, count) == Unsigned.OVERFLOW) {
                throw new DeviceFault(
                        "%s bytes at the host pointer %s cannot exist", Unsigned.size(count), Names.hex(pointer));
            }
            return pointer;
        };
    }

    /** The same bytes, of which a command may use only so many. */
    default Bytes limitedTo(long size) {
        return count -> {
            if (Unsigned.less(size, count)) {
                throw new DeviceFault(
                        "it needs %s bytes of a range of %s", Unsigned.size(count), Unsigned.unsigned(size));
            }
            return first(count);
        };
    }
}

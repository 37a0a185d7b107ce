package dev.vkguard.emulator.driver;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.lwjgl.system.MemoryUtil;

/** The dispatchable handles of all emulators. A handle is only ever looked up, so a stale one does no harm. */
final class Dispatchables {
    /** The loader, and libraries that bypass vkguard, read and write the first words behind a handle. */
    private static final int HANDLE_BYTES = 64;

    private static final long LOADER_MAGIC = 0x01CDC0DE;
    private static final Map<Long, Receiver> LIVE = new ConcurrentHashMap<>();

    private Dispatchables() {}

    static long add(Receiver receiver) {
        long handle = MemoryUtil.nmemCallocChecked(1, HANDLE_BYTES);
        MemoryUtil.memPutLong(handle, LOADER_MAGIC);
        LIVE.put(handle, receiver);
        return handle;
    }

    static @Nullable Receiver find(long handle) {
        return LIVE.get(handle);
    }

    static void remove(long handle) {
        if (LIVE.remove(handle) != null) {
            MemoryUtil.nmemFree(handle);
        }
    }
}

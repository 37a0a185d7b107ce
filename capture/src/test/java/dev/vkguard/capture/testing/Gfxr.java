package dev.vkguard.capture.testing;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Writes a {@code .gfxr} file, with short ways to make a device, buffers and copies. */
public final class Gfxr {
    public static final int CREATE_INSTANCE = 0x11000;
    public static final int CREATE_DEVICE = 0x1100b;
    public static final int ALLOCATE_MEMORY = 0x11015;
    public static final int CREATE_BUFFER = 0x11032;
    public static final int COPY_BUFFER = 0x11070;

    public static final int FRAME_MARKER = 1;
    public static final int STATE_MARKER = 2;
    public static final int META_DATA = 3;
    public static final int CALL = 4;
    public static final int COMPRESSED = 0x8000_0000;

    public static final long PHYSICAL_DEVICE = 2;
    public static final long DEVICE = 3;
    public static final long QUEUE = 4;
    public static final long POOL = 5;
    public static final long COMMANDS = 6;

    private static final long THREAD = 1;
    private static final long SUCCESS = 0;

    private final OutputStream out;
    private final @Nullable UnaryOperator<byte[]> compressor;
    private long blocks;

    /** Starts a file whose calls are compressed by the method with this number, or not at all with 0 and null. */
    public Gfxr(OutputStream out, int compression, @Nullable UnaryOperator<byte[]> compressor) {
        this.out = out;
        this.compressor = compressor;
        write(new Wire().raw("GFXR".getBytes(UTF_8)).u32(0, 0, 1, 1, compression));
    }

    /** The bytes of an uncompressed file. */
    public static byte[] of(Consumer<Gfxr> content) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        content.accept(new Gfxr(bytes, 0, null));
        return bytes.toByteArray();
    }

    /** The index that the next block gets. */
    public long nextIndex() {
        return blocks;
    }

    public void write(Wire bytes) {
        try {
            out.write(bytes.toBytes());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @CanIgnoreReturnValue
    public Gfxr block(int type, Wire body) {
        write(Wire.ids(body.toBytes().length).u32(type).add(body));
        blocks++;
        return this;
    }

    @CanIgnoreReturnValue
    public Gfxr meta(int type, Wire fields) {
        return block(META_DATA, Wire.words(0x10000 | type).u64(THREAD).add(fields));
    }

    @CanIgnoreReturnValue
    public Gfxr call(int id, Wire parameters) {
        Wire head = Wire.words(id).u64(THREAD);
        byte[] plain = parameters.toBytes();
        return compressor == null
                ? block(CALL, head.raw(plain))
                : block(CALL | COMPRESSED, head.u64(plain.length).raw(compressor.apply(plain)));
    }

    /** A {@code vkCreate} or {@code vkAllocateMemory} call that succeeds. */
    @CanIgnoreReturnValue
    public Gfxr create(int id, Wire parent, Wire info, long handle) {
        return call(
                id, parent.pointer(info).nothing(1).pointer(Wire.ids(handle)).u32(SUCCESS));
    }

    /** The members of a {@code VkDeviceCreateInfo} with one queue, after its chain. */
    public static Wire deviceMembers() {
        Wire queue = Wire.struct(2).u32(0, 0, 1).array(1, Wire.words(Float.floatToIntBits(1)));
        return Wire.words(0, 1).array(1, queue).u32(0).nothing(1).u32(0).nothing(2);
    }

    @CanIgnoreReturnValue
    public Gfxr instance() {
        create(
                CREATE_INSTANCE,
                new Wire(),
                Wire.struct(1).u32(0).nothing(1).u32(0).nothing(1).u32(0).nothing(1),
                1);
        return call(
                0x11002,
                Wire.ids(1)
                        .pointer(Wire.words(1))
                        .array(1, Wire.ids(PHYSICAL_DEVICE))
                        .u32(SUCCESS));
    }

    /** An instance, a device with a queue, and a command buffer that can be reset. */
    @CanIgnoreReturnValue
    public Gfxr device() {
        instance()
                .create(CREATE_DEVICE, Wire.ids(PHYSICAL_DEVICE), Wire.struct(3).add(deviceMembers()), DEVICE);
        call(0x11011, Wire.ids(DEVICE).u32(0, 0).pointer(Wire.ids(QUEUE)));
        create(0x11055, Wire.ids(DEVICE), Wire.struct(39).u32(2, 0), POOL);
        return call(
                0x11058,
                Wire.ids(DEVICE)
                        .pointer(Wire.struct(40).u64(POOL).u32(0, 1))
                        .array(1, Wire.ids(COMMANDS))
                        .u32(SUCCESS));
    }

    /** A buffer for transfers, bound to memory whose id is one higher. */
    @CanIgnoreReturnValue
    public Gfxr buffer(long id, long size) {
        create(
                CREATE_BUFFER,
                Wire.ids(DEVICE),
                Wire.struct(12).u32(0).u64(size).u32(3, 0, 0).nothing(1),
                id);
        create(ALLOCATE_MEMORY, Wire.ids(DEVICE), Wire.struct(5).u64(size).u32(0), id + 1);
        return call(0x1101c, Wire.ids(DEVICE, id, id + 1, 0).u32(SUCCESS));
    }

    @CanIgnoreReturnValue
    public Gfxr map(long memory, long offset) {
        return call(
                0x11017,
                Wire.ids(DEVICE, memory, offset, -1)
                        .u32(0)
                        .pointer(Wire.ids(0x5500_0000_0000L))
                        .u32(SUCCESS));
    }

    /** A write by the host, at an offset from the mapped pointer. */
    @CanIgnoreReturnValue
    public Gfxr fill(long memory, long offset, byte[] data) {
        return meta(2, Wire.ids(memory, offset, data.length).raw(data));
    }

    @CanIgnoreReturnValue
    public Gfxr destroyBuffer(long id) {
        return call(0x11033, Wire.ids(DEVICE, id).nothing(1))
                .call(0x11016, Wire.ids(DEVICE, id + 1).nothing(1));
    }

    @CanIgnoreReturnValue
    public Gfxr begin() {
        return call(
                0x1105a,
                Wire.ids(COMMANDS).pointer(Wire.struct(42).u32(0).nothing(1)).u32(SUCCESS));
    }

    @CanIgnoreReturnValue
    public Gfxr copy(long from, long to, long offset, long size) {
        return call(COPY_BUFFER, Wire.ids(COMMANDS, from, to).u32(1).array(1, Wire.ids(offset, offset, size)));
    }

    /** Ends the command buffer, submits it and waits. */
    @CanIgnoreReturnValue
    public Gfxr submit() {
        Wire batch = Wire.struct(4)
                .u32(0)
                .nothing(2)
                .u32(1)
                .array(1, Wire.ids(COMMANDS))
                .u32(0)
                .nothing(1);
        call(0x1105b, Wire.ids(COMMANDS).u32(SUCCESS));
        call(0x11012, Wire.ids(QUEUE).u32(1).array(1, batch).u64(0).u32(SUCCESS));
        return call(0x11013, Wire.ids(QUEUE).u32(SUCCESS));
    }

    /** A whole program whose one mistake is a copy past the end of its destination. */
    @CanIgnoreReturnValue
    public Gfxr overrun() {
        return device().buffer(10, 64)
                .buffer(12, 32)
                .begin()
                .copy(10, 12, 0, 64)
                .submit();
    }
}

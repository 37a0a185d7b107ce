package dev.vkguard.capture.gfxr;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.vkguard.capture.play.CaptureWarning;
import dev.vkguard.capture.play.DamageException;
import dev.vkguard.capture.play.HostWrites;
import dev.vkguard.capture.play.Limits;
import dev.vkguard.capture.play.LostCallException;
import dev.vkguard.capture.play.Playback;
import dev.vkguard.core.call.Call;
import dev.vkguard.core.registry.Command;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.Channels;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.lwjgl.system.MemoryUtil;

/** Reads a {@code .gfxr} file as a stream of blocks. */
public final class GfxrReader implements AutoCloseable {
    /** What every such file starts with. */
    public static final String MAGIC = "GFXR";

    private static final int FRAME_MARKER = 1;
    private static final int STATE_MARKER = 2;
    private static final int META_DATA = 3;
    private static final int FUNCTION_CALL = 4;
    private static final int MARKER_BEGIN = 1;

    private static final int FILL_MEMORY = 2;
    private static final int INIT_IMAGE = 8;
    private static final int DEVICE_PROPERTIES = 11;
    private static final int BLOCKS_FROM_FILE = 34;

    private static final int COMPRESSION_OPTION = 1;
    private static final int MAX_OPTIONS = 256;
    private static final int MAX_FILE_NAME = 4096;
    private static final int VULKAN_FAMILY = 1;

    /** The other families are Direct3D, OpenXR and the like. There are 7, and room is left for more. */
    private static final int MAX_FAMILY = 32;

    private final BlockInput blocks;
    private final Playback playback;
    private final @Nullable Path path;
    private final boolean isAsset;
    private final Decompressor decompressor = new Decompressor();
    private final Set<String> missingAssets = new HashSet<>();

    private GfxrReader(InputStream in, Playback playback, @Nullable Path path, boolean isAsset) {
        blocks = new BlockInput(in);
        this.playback = playback;
        this.path = path;
        this.isAsset = isAsset;
    }

    /**
     * Plays a whole file.
     *
     * @param path where the file is, so that its asset files can be found; null for a pipe
     */
    public static void read(InputStream in, @Nullable Path path, Playback playback) throws IOException {
        try (GfxrReader reader = new GfxrReader(in, playback, path, false)) {
            reader.header();
            reader.allBlocks();
        }
    }

    private void header() throws IOException {
        try {
            Bytes header = blocks.raw(4 * Integer.BYTES);
            if (!MemoryUtil.memASCII(header.take(MAGIC.length()), MAGIC.length())
                    .equals(MAGIC)) {
                throw new DamageException("it does not start with " + MAGIC);
            }
            long major = header.u32();
            long minor = header.u32();
            if (major != 0 || minor > 1) {
                throw new DamageException(
                        "the file's format has version " + major + "." + minor + ", and vkguard reads 0.0 and 0.1");
            }
            long count = header.u32();
            Limits.check("the number of options in the header", count, MAX_OPTIONS);
            for (Bytes options = blocks.raw((int) count * 2 * Integer.BYTES); options.remaining() > 0; ) {
                long key = options.u32();
                long value = options.u32();
                if (key == COMPRESSION_OPTION) {
                    decompressor.select(value);
                }
            }
        } catch (EOFException e) {
            throw new DamageException("the file ends inside its header");
        }
    }

    private void allBlocks() throws IOException {
        long index = 0;
        try {
            for (playback.moveTo(index); blocks.next(); playback.moveTo(++index)) {
                block();
            }
        } catch (EOFException e) {
            playback.cutOff();
        } catch (DamageException e) {
            throw e.in("block " + index);
        }
    }

    private void block() throws IOException {
        switch (blocks.kind()) {
            case 0 -> throw new DamageException("the block has no kind");
            case FUNCTION_CALL -> call(blocks.rest());
            case META_DATA -> metaData();
            case FRAME_MARKER, STATE_MARKER -> marker(blocks.rest());
            default -> {
                // The format lets a reader pass over the kinds that it has no use for.
            }
        }
        blocks.skipRest();
    }

    private void marker(Bytes body) throws DamageException {
        boolean begins = body.i32() == MARKER_BEGIN;
        long frame = body.u64();
        if (blocks.kind() == STATE_MARKER) {
            playback.setSynthetic(begins);
            playback.frames().startAt(frame);
        } else if (!begins) {
            playback.frames().marker();
        }
    }

    private void call(Bytes body) throws IOException {
        int id = body.i32();
        long thread = body.u64();
        int family = id >>> Short.SIZE;
        if (family == 0 || family > MAX_FAMILY) {
            throw new DamageException("0x" + Integer.toHexString(id) + " is no call id");
        }
        if (family != VULKAN_FAMILY) {
            return;
        }
        Command command = CallIds.command(id);
        if (command == null) {
            playback.lose(
                    CallIds.name(id), "vkguard does not know the command with call id 0x" + Integer.toHexString(id));
            return;
        }
        try (Call call = Call.open(command, new long[0])) {
            CallDecoder.decode(
                    blocks.isCompressed() ? decompressor.expand(body, body.u64()) : body, call, playback.arguments());
            playback.play(call, thread, Playback.Fate.FORWARDED);
        } catch (LostCallException e) {
            playback.lose(command.name(), String.valueOf(e.getMessage()));
        } catch (DamageException e) {
            throw e.in(command);
        }
    }

    private void metaData() throws IOException {
        switch (blocks.part(Integer.BYTES).i32() & 0xFFFF) {
            case FILL_MEMORY -> fillMemory(fields(3 * Long.BYTES));
            case INIT_IMAGE -> initImage(fields(3 * Long.BYTES + 2 * Integer.BYTES));
            case DEVICE_PROPERTIES -> {
                Bytes fields = fields(Long.BYTES + Integer.BYTES);
                playback.deviceVersion(fields.u64(), fields.i32());
            }
            case BLOCKS_FROM_FILE -> blocksFromFile(fields(2 * Long.BYTES));
            default -> {
                // No rule needs the others.
            }
        }
    }

    /** The first fields of a meta-data block, after its thread id. */
    private Bytes fields(int bytes) throws IOException {
        Bytes fields = blocks.part(Long.BYTES + bytes);
        fields.take(Long.BYTES);
        return fields;
    }

    private void fillMemory(Bytes fields) throws IOException {
        long memory = fields.u64();
        long offset = fields.u64();
        long size = fields.u64();
        Limits.check("the size of a write to memory", size, Limits.DATA_BYTES);
        if (!blocks.isCompressed() && size != blocks.unread()) {
            throw new DamageException("a write of " + size + " bytes to memory holds " + blocks.unread());
        }
        if (size > HostWrites.MAX_BYTES) {
            playback.fill(memory, offset, 0, 0);
        } else {
            Bytes data = blocks.isCompressed() ? decompressor.expand(blocks.rest(), size) : blocks.rest();
            playback.fill(memory, offset, data.take(size), (int) size);
        }
    }

    private void initImage(Bytes fields) throws DamageException {
        fields.take(Long.BYTES); // the device
        long image = fields.u64();
        fields.take(Long.BYTES + Integer.BYTES); // the data's size and the aspect
        playback.initialLayout(image, fields.i32());
    }

    private void blocksFromFile(Bytes fields) throws IOException {
        long count = fields.u32();
        long offset = fields.u64();
        long length = fields.u32();
        Limits.check("the length of an asset file's name", length, MAX_FILE_NAME);
        if (isAsset) {
            throw new DamageException("it refers to an asset file in turn");
        }
        String name = AssetFiles.baseName(
                UTF_8.decode(blocks.part(length).rest()).toString().replace("\0", ""));
        Optional<Path> asset = path == null ? Optional.empty() : AssetFiles.find(path, name);
        if (asset.isPresent()) {
            try {
                assetBlocks(asset.get(), offset, count);
            } catch (EOFException e) {
                withoutAsset(name, "is cut off");
            } catch (DamageException e) {
                throw e.in("the asset file " + name);
            }
        } else {
            withoutAsset(name, "is not in the capture's folder");
        }
    }

    private void withoutAsset(String name, String problem) {
        if (missingAssets.add(name)) {
            playback.warn(
                    CaptureWarning.MISSING_ASSET_FILE,
                    "the asset file " + name + " " + problem
                            + ", so the layouts and contents that it holds are unknown");
        }
    }

    /** Plays some blocks of an asset file, or with a count of 0 all from the offset on. */
    private void assetBlocks(Path asset, long offset, long count) throws IOException {
        Limits.check("the offset", offset, Long.MAX_VALUE);
        try (SeekableByteChannel file = Files.newByteChannel(asset);
                GfxrReader reader = new GfxrReader(Channels.newInputStream(file), playback, null, true)) {
            reader.header();
            if (offset > file.size()) {
                throw new EOFException();
            }
            file.position(offset);
            reader.blocks.discardReadAhead();
            long played = 0;
            for (; (count == 0 || played < count) && reader.blocks.next(); played++) {
                reader.block();
            }
            if (played < count) {
                throw new EOFException();
            }
        }
    }

    @Override
    public void close() {
        blocks.close();
        decompressor.close();
    }
}

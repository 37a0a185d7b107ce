package dev.vkguard.capture.gfxr;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.github.luben.zstd.Zstd;
import dev.vkguard.capture.play.CaptureWarning;
import dev.vkguard.capture.play.Limits;
import dev.vkguard.capture.testing.Gfxr;
import dev.vkguard.capture.testing.Played;
import dev.vkguard.capture.testing.Wire;
import dev.vkguard.core.call.Call;
import dev.vkguard.core.object.Types;
import dev.vkguard.core.registry.Registry;
import dev.vkguard.core.report.Origin;
import dev.vkguard.core.report.Report;
import dev.vkguard.core.resource.Memory;
import dev.vkguard.core.rule.Monitor;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import java.util.zip.DeflaterInputStream;
import net.jpountz.lz4.LZ4Factory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class GfxrReaderTest {
    private static final String OVERRUN = "VUID-vkCmdCopyBuffer-size-00116";

    @TempDir
    Path folder;

    private static byte[] deflate(byte[] plain) {
        try (InputStream in = new DeflaterInputStream(new ByteArrayInputStream(plain))) {
            return in.readAllBytes();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static byte[] compressed(int method, UnaryOperator<byte[]> afterwards) {
        List<UnaryOperator<byte[]>> compressors =
                List.of(LZ4Factory.safeInstance().fastCompressor()::compress, GfxrReaderTest::deflate, Zstd::compress);
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        new Gfxr(
                        bytes,
                        method,
                        plain -> afterwards.apply(compressors.get(method - 1).apply(plain)))
                .overrun();
        return bytes.toByteArray();
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3})
    void readsEachCompressionAndRefusesItDamaged(int method) {
        assertThat(Played.of(compressed(method, data -> data)).ids()).containsExactly(OVERRUN);
        assertThat(Played.of(compressed(method, data -> Arrays.copyOf(data, data.length - 2)))
                        .failure())
                .contains("block 0", "vkCreateInstance", "damaged");
    }

    @Test
    void givesTheBlockAndFrameOfAFinding() {
        Played played = Played.of(
                Gfxr.of(file -> file.block(Gfxr.FRAME_MARKER, Wire.words(2).u64(1))
                        .block(99, Wire.words(7))
                        .call(0x31000, Wire.words(1))
                        .overrun()));

        assertThat(played.ids()).containsExactly(OVERRUN);
        assertThat(played.findings().get(0).origin()).isEqualTo(new Origin("vkCmdCopyBuffer", "test", 16, 2, null));
        assertThat(played.calls()).isEqualTo(17);
    }

    @Test
    void aCutAnywhereAfterTheHeaderIsOnlyAWarning() {
        byte[] whole = Gfxr.of(Gfxr::overrun);
        int header = Gfxr.of(file -> {}).length;
        for (int length = 0; length < whole.length; length++) {
            Played played = Played.of(Arrays.copyOf(whole, length));
            if (length < header) {
                assertThat(played.failure()).isNotNull();
            } else {
                assertThat(played.ids()).isSubsetOf(OVERRUN, CaptureWarning.CUT_OFF.id(), CaptureWarning.NO_CALLS.id());
            }
        }
        assertThat(Played.of(Arrays.copyOf(whole, whole.length - 1)).ids())
                .containsExactly(OVERRUN, CaptureWarning.CUT_OFF.id());
    }

    static Stream<Arguments> damage() {
        Wire region = Wire.ids(0, 0, 4);
        return Stream.of(
                damaged(
                        "pRegions has 1 element, but its length is given as 9",
                        file -> copy(file, Wire.words(9).array(1, region))),
                damaged("too short", file -> copy(file, Wire.words(1).array(1L << 40, region))),
                damaged("too short", file -> copy(file, Wire.words(1).array(-1, region))),
                damaged(
                        "goes on for 4 bytes",
                        file -> copy(file, Wire.words(1).array(1, region).u32(0))),
                damaged("unknown attributes", file -> copy(file, Wire.words(1, 0xFFFF_0000L))),
                damaged("above the limit", file -> file.write(Wire.ids(-1).u32(Gfxr.META_DATA))),
                damaged("above the limit", file -> file.write(Wire.ids(1L << 31).u32(Gfxr.CALL))),
                damaged("no kind", file -> file.write(Wire.ids(0).u32(0))),
                damaged("no call id", file -> file.call(7, new Wire())),
                damaged(
                        "names no compression",
                        file -> file.block(
                                Gfxr.CALL | Gfxr.COMPRESSED,
                                Wire.words(Gfxr.COPY_BUFFER).u64(1, 8, 0))),
                damaged("holds 8", file -> file.meta(2, Wire.ids(11, 0, 1 << 20, 0))));
    }

    private static Arguments damaged(String cause, Consumer<Gfxr> block) {
        return Arguments.of(cause, block);
    }

    private static void copy(Gfxr file, Wire regions) {
        file.call(Gfxr.COPY_BUFFER, Wire.ids(Gfxr.COMMANDS, 10, 12).add(regions));
    }

    @ParameterizedTest
    @MethodSource
    void damage(String cause, Consumer<Gfxr> block) {
        Played played = Played.of(Gfxr.of(file -> block.accept(file.overrun())));

        assertThat(played.failure()).startsWith("block 17: ").contains(cause);
        assertThat(played.findings()).extracting(Report::vuid).containsExactly(OVERRUN);
    }

    @Test
    void refusesAnUncompressedSizeThatTheDataCannotReach() {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        new Gfxr(bytes, 1, null)
                .block(Gfxr.CALL | Gfxr.COMPRESSED, Wire.words(Gfxr.COPY_BUFFER).u64(1, 1 << 30, 0));

        assertThat(Played.of(bytes.toByteArray()).failure()).contains("does not decompress to 1073741824 bytes");
    }

    @Test
    void refusesANewerVersionAndAnUnknownCompression() {
        assertThat(Played.of(new Wire().raw("GFXR".getBytes(UTF_8)).u32(1, 0, 0).toBytes())
                        .failure())
                .contains("version 1.0");
        assertThat(Played.of(new Wire()
                                .raw("GFXR".getBytes(UTF_8))
                                .u32(0, 0, 1, 1, 9)
                                .toBytes())
                        .failure())
                .contains("compression type 9");
    }

    private static Played deviceWithChain(int sType, int links) {
        Wire chain = new Wire().nothing(1);
        for (int i = 0; i < links; i++) {
            chain = new Wire().pointer(Wire.words(sType).add(chain).u32(1));
        }
        Wire info = Wire.words(3).add(chain).add(Gfxr.deviceMembers());
        return Played.of(Gfxr.of(
                file -> file.instance().create(Gfxr.CREATE_DEVICE, Wire.ids(Gfxr.PHYSICAL_DEVICE), info, Gfxr.DEVICE)));
    }

    @Test
    void followsADeepChainUpToTheLimit() {
        int repeatable = Registry.struct("VkDevicePrivateDataCreateInfo").sType();

        assertThat(deviceWithChain(repeatable, 300).ids()).isEmpty();
        assertThat(deviceWithChain(repeatable, Limits.NESTING).failure()).contains("nested structs", "limit of 1000");
    }

    @Test
    void aStructOrCommandFromTheFutureLosesOnlyItsCall() {
        assertThat(deviceWithChain(1_009_999_000, 1).ids()).containsExactly(CaptureWarning.CALL_NOT_CHECKED.id());
        assertThat(deviceWithChain(777_777, 1).failure()).contains("sType 777777");

        Played played =
                Played.of(Gfxr.of(file -> file.call(0x1FFFF, Wire.words(1)).overrun()));
        assertThat(played.ids()).containsExactly(CaptureWarning.CALL_NOT_CHECKED.id(), OVERRUN);
        assertThat(played.objects().isComplete()).isFalse();
    }

    @Test
    void checksTheInputsOfACallThatFailed() {
        Wire noUsage = Wire.struct(12).u32(0).u64(64).u32(3, 77, 0).nothing(1);
        Played played = Played.of(Gfxr.of(file -> file.device()
                .call(
                        Gfxr.CREATE_BUFFER,
                        Wire.ids(Gfxr.DEVICE)
                                .pointer(noUsage)
                                .nothing(1)
                                .pointerWithoutData()
                                .u32(-2))));

        assertThat(played.ids()).containsExactly("VUID-VkBufferCreateInfo-sharingMode-parameter");
    }

    @Test
    void keepsWhatTheHostWroteAtItsPlaceInTheMemory() {
        List<String> seen = new ArrayList<>();
        byte[] capture = Gfxr.of(file -> file.device()
                .buffer(10, 64)
                .map(11, 16)
                .fill(11, 4, "abcd".getBytes(UTF_8))
                .fill(11, 6, "XYZ".getBytes(UTF_8))
                .begin());
        Played.of(
                capture,
                null,
                playback -> playback.engine().addMonitor(new Monitor() {
                    @Override
                    public void after(Call call) {
                        if (call.command().name().equals("vkBeginCommandBuffer")) {
                            Memory memory = (Memory) playback.engine().objects().find(Types.MEMORY, 11, null);
                            for (ByteBuffer into : List.of(ByteBuffer.allocate(5), ByteBuffer.allocate(6))) {
                                seen.add(
                                        memory.read(20, into, false)
                                                ? UTF_8.decode(into.flip()).toString()
                                                : "unknown");
                            }
                        }
                    }
                }));

        assertThat(seen).containsExactly("abXYZ", "unknown");
    }

    private Played withAsset(String name) throws IOException {
        byte[] bytes = name.getBytes(UTF_8);
        long afterHeader = Gfxr.of(file -> {}).length;
        Path inner = Files.createDirectories(folder.resolve("inner"));
        return Played.of(Files.write(
                inner.resolve("trimmed.gfxr"),
                Gfxr.of(file -> file.device()
                        .buffer(10, 64)
                        .meta(
                                34,
                                Wire.words(3).u64(afterHeader).u32(bytes.length).raw(bytes))
                        .begin()
                        .copy(10, 12, 0, 64))));
    }

    @Test
    void readsAnAssetFileOnlyFromTheCapturesFolder() throws IOException {
        Path outside = Files.write(
                folder.resolve("a.gfxa"), Gfxr.of(file -> file.buffer(12, 32).destroyBuffer(10)));
        for (String name : List.of("a.gfxa", "../a.gfxa", "..\\a.gfxa", outside.toString(), "..", "")) {
            assertThat(withAsset(name).ids()).containsExactly(CaptureWarning.MISSING_ASSET_FILE.id());
        }
        Files.createSymbolicLink(folder.resolve("inner/link.gfxa"), outside);
        assertThat(withAsset("link.gfxa").ids()).containsExactly(CaptureWarning.MISSING_ASSET_FILE.id());

        Files.copy(outside, folder.resolve("inner/a.gfxa"));
        assertThat(withAsset("/sdcard/Download/a.gfxa").ids()).containsExactly(OVERRUN);
    }

    @Test
    void anAssetFileCannotNameAnother() throws IOException {
        byte[] name = "self.gfxr".getBytes(UTF_8);
        long afterHeader = Gfxr.of(file -> {}).length;
        Path self = Files.write(
                folder.resolve("self.gfxr"),
                Gfxr.of(file -> file.meta(
                        34, Wire.words(0).u64(afterHeader).u32(name.length).raw(name))));

        assertThat(Played.of(self).failure()).contains("block 0", "self.gfxr", "in turn");
    }
}

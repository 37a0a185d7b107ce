package dev.vkguard.capture.gfxr;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.base.Splitter;
import dev.vkguard.capture.play.Arguments;
import dev.vkguard.capture.testing.Wire;
import dev.vkguard.core.call.Call;
import dev.vkguard.core.ffi.Native;
import dev.vkguard.core.memory.View;
import dev.vkguard.core.registry.Registry;
import dev.vkguard.core.testing.Needs;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/** The encodings that no sample capture has. A member after each shows that the decoder kept its place. */
class CallDecoderTest {
    private final Arguments arguments = new Arguments();
    private final Bytes bytes = new Bytes();

    @AfterEach
    void free() {
        arguments.close();
        bytes.close();
    }

    private View decode(String command, Wire parameters) throws IOException {
        byte[] encoded = parameters.toBytes();
        bytes.extend(encoded.length).put(encoded);
        try (Call call = Call.open(Registry.command(command), new long[0])) {
            CallDecoder.decode(bytes, call, arguments);
            arguments.finish(false);
            assertThat(arguments.flaw()).isNull();
            return call.view();
        }
    }

    private static int sType(String struct) {
        return Registry.struct(struct).sType();
    }

    @Test
    void knowsEveryCallIdOfGfxreconstruct() throws IOException {
        for (String line : Files.readAllLines(Needs.shared("gfxr/call-ids.tsv"))) {
            List<String> cells = Splitter.on('\t').splitToList(line);
            assertThat(CallIds.name(Integer.decode(cells.get(0)))).startsWith(cells.get(1));
        }
    }

    @Test
    void spreadsAPackedArrayToItsStride() throws IOException {
        View call = decode(
                "vkCmdDrawMultiEXT",
                Wire.ids(6).u32(2).array(2, Wire.words(1, 2, 3, 4)).u32(1, 0, 20));

        assertThat(Native.i32(call.get("pVertexInfo") + 20)).isEqualTo(3);
    }

    @Test
    void stepsOverTheTexelsOfAHostCopy() throws IOException {
        Wire region = Wire.struct(sType("VkMemoryToImageCopy"))
                .array(4, Wire.words(0))
                .u32(7, 0, 1, 0, 0, 1, 0, 0, 0, 1, 1, 1);
        Wire info = Wire.struct(sType("VkCopyMemoryToImageInfo"))
                .u32(0)
                .u64(9)
                .u32(1, 1)
                .array(1, region);

        View decoded = decode("vkCopyMemoryToImage", Wire.ids(3).pointer(info).u32(0))
                .struct("pCopyMemoryToImageInfo")
                .struct("pRegions");

        assertThat(decoded.get("pHostPointer")).isNotZero();
        assertThat(decoded.get("memoryRowLength")).isEqualTo(7);
    }

    @Test
    void readsTheSelectedMemberOfAUnionInAnArrayOfPointers() throws IOException {
        Wire boxes = Wire.struct(sType("VkAccelerationStructureGeometryAabbsDataKHR"))
                .u64(0x1000, 24);
        Wire geometry = Wire.struct(sType("VkAccelerationStructureGeometryKHR"))
                .u32(1)
                .add(boxes)
                .u32(2);
        Wire info = Wire.struct(sType("VkAccelerationStructureBuildGeometryInfoKHR"))
                .u32(1, 0, 0)
                .u64(0, 8)
                .u32(1)
                .nothing(1)
                .array(1, new Wire().array(1, geometry))
                .u64(0x2000);
        View call = decode(
                "vkCmdBuildAccelerationStructuresKHR",
                Wire.ids(6).u32(1).array(1, info).array(1, new Wire().array(1, Wire.words(5, 0, 0, 0))));

        View decoded = new View(
                Registry.struct("VkAccelerationStructureGeometryKHR"),
                call.struct("pInfos").element("ppGeometries", 0));
        assertThat(decoded.struct("geometry").struct("aabbs").get("stride")).isEqualTo(24);
        assertThat(decoded.get("flags")).isEqualTo(2);
        assertThat(Native.i32(call.element("ppBuildRangeInfos", 0))).isEqualTo(5);
    }

    @Test
    void stepsOverStructsOfWindowsAndOfCodecsAndOverLayerSettings() throws IOException {
        Wire setting = new Wire().string("layer").string("name").u32(7, 1).array(1, new Wire().string("value"));
        Wire settings =
                Wire.struct(sType("VkLayerSettingsCreateInfoEXT")).u32(1).array(1, setting);
        Wire slot = Wire.words(sType("VkVideoDecodeH264DpbSlotInfoKHR"))
                .pointer(settings)
                .pointer(Wire.words(0, 0, 0, 0, 0).array(2, Wire.words(1, 2)));
        Wire export = Wire.words(sType("VkExportMemoryWin32HandleInfoKHR"))
                .pointer(slot)
                .pointer(Wire.words(24).nothing(1).u32(0))
                .u32(5)
                .array(2, Wire.words(0x00420041));
        Wire info = Wire.words(5).pointer(export).u64(4096).u32(0);

        View decoded = decode(
                        "vkAllocateMemory",
                        Wire.ids(3)
                                .pointer(info)
                                .nothing(1)
                                .pointer(Wire.ids(9))
                                .u32(0))
                .struct("pAllocateInfo");

        assertThat(decoded.chain()).hasSize(3);
        assertThat(decoded.chained("VkExportMemoryWin32HandleInfoKHR").get("dwAccess"))
                .isEqualTo(5);
        assertThat(decoded.get("allocationSize")).isEqualTo(4096);
    }
}

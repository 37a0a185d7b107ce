package dev.vkguard.core.view;

import static dev.vkguard.core.registry.Vk.*;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.sun.management.ThreadMXBean;
import dev.vkguard.core.call.Call;
import dev.vkguard.core.ffi.Native;
import dev.vkguard.core.memory.Arena;
import dev.vkguard.core.memory.Cursor;
import dev.vkguard.core.memory.View;
import dev.vkguard.core.registry.Registry;
import dev.vkguard.core.registry.Uint32;
import java.lang.management.ManagementFactory;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class ViewsTest {
    private final Arena arena = new Arena();
    private final View image = arena.struct("VkImageCreateInfo");

    @AfterEach
    void free() {
        arena.close();
    }

    private static Call createImage(long info) {
        return Call.open(Registry.command("vkCreateImage"), 0, info);
    }

    private View copyInfo(int regions) {
        View first = arena.structs("VkImageCopy2", regions);
        for (int i = 0; i < regions; i++) {
            first.at(i).struct("extent").set("width", i);
        }
        return arena.struct("VkCopyImageInfo2").set("regionCount", regions).set("pRegions", first.address());
    }

    @Test
    void childrenKnowTheirPaths() {
        image.link(arena.struct("VkImageFormatListCreateInfo"))
                .set("viewFormatCount", 2)
                .set("pViewFormats", arena.allocate(8));
        try (Call call = createImage(image.address())) {
            ImageCreateInfo info = CreateImageArgs.of(call).pCreateInfo();
            assertThat(info.extent().widthField()).hasToString("pCreateInfo->extent.width");
            assertThat(info.next(ImageFormatListCreateInfo.TYPE).pViewFormatsField(1))
                    .hasToString("pCreateInfo->pNext<VkImageFormatListCreateInfo>.pViewFormats[1]");
            assertThat(info.next(ImageStencilUsageCreateInfo.TYPE)).isNull();
        }
    }

    @Test
    void nullPointersAndBadIndicesThrowInsteadOfCrashing() {
        try (Call call = createImage(0)) {
            CreateImageArgs args = CreateImageArgs.of(call);
            assertThat(args.pAllocator()).isNull();
            assertThat(args.pCreateInfoOrNull()).isNull();
            assertThatThrownBy(() -> args.pCreateInfo().usage()).isInstanceOf(Native.NullAddressException.class);
            assertThatThrownBy(() -> CreateSamplerArgs.of(call)).hasMessageContaining("vkCreateImage");
        }
        assertThat(ImageCreateInfo.TYPE
                        .at(image.set("queueFamilyIndexCount", 3).address())
                        .pQueueFamilyIndicesCount())
                .isZero();
        CopyImageInfo2 copy = CopyImageInfo2.TYPE.at(copyInfo(2).address());
        assertThatThrownBy(() -> copy.pRegions(2)).isInstanceOf(IndexOutOfBoundsException.class);
    }

    @Test
    void anyTwoElementsCanBeUsedAtOnce() {
        try (Call call = Call.open(
                Registry.command("vkCmdCopyImage2KHR"), 0, copyInfo(70_000).address())) {
            CopyImageInfo2 info = CmdCopyImage2Args.of(call).pCopyImageInfo();
            for (int i : new int[] {1, 100, 69_000}) {
                Extent3D held = info.pRegions(i).extent();
                assertThat(IntStream.range(0, 70_000)
                                .filter(j -> info.pRegions(j).extent().width() == held.width()))
                        .containsExactly(i);
                assertThat(held.widthField()).hasToString("pCopyImageInfo->pRegions[" + i + "].extent.width");
            }
        }
    }

    @Test
    void arraysOfArraysHaveTwoIndices() {
        View ranges = arena.structs("VkAccelerationStructureBuildRangeInfoKHR", 3);
        ranges.at(2).set("primitiveCount", 7);
        long rows = arena.allocate(16);
        Native.write(rows + 8, 8, ranges.address());
        try (Call call = Call.open(Registry.command("vkCmdBuildAccelerationStructuresKHR"), 0, 2, 0, rows)) {
            var range = CmdBuildAccelerationStructuresKHRArgs.of(call).ppBuildRangeInfos(1, 2);
            assertThat(range.primitiveCount()).isEqualTo(7);
            assertThat(range.primitiveCountField()).hasToString("ppBuildRangeInfos[1][2].primitiveCount");
        }
    }

    @Test
    void repeatsAreSeenOnceEvenInAChainThatLoops() {
        View last = image.link(arena.struct("VkImageStencilUsageCreateInfo")).set("stencilUsage", 2);
        View first = image.link(arena.struct("VkImageStencilUsageCreateInfo")).set("stencilUsage", 1);
        last.set("pNext", first.address());
        ImageCreateInfo moving = ImageCreateInfo.TYPE.detached();
        moving.moveTo(image.address());
        for (ImageCreateInfo info : new ImageCreateInfo[] {moving, ImageCreateInfo.TYPE.at(image.address())}) {
            var one = info.next(ImageStencilUsageCreateInfo.TYPE);
            var two = info.next(ImageStencilUsageCreateInfo.TYPE, 1);
            assertThat(one.stencilUsage()).isEqualTo(1);
            assertThat(two.stencilUsage()).isEqualTo(2);
            assertThat(two.self()).hasToString("pNext<VkImageStencilUsageCreateInfo>[1]");
            assertThat(info.next(ImageStencilUsageCreateInfo.TYPE, 2)).isNull();
            assertThat(info.next(ImageFormatListCreateInfo.TYPE)).isNull();
        }
    }

    @Test
    void aChainIsReadAfreshInTheNextCall() {
        image.link(arena.struct("VkImageStencilUsageCreateInfo"));
        try (Call call = createImage(image.address())) {
            assertThat(CreateImageArgs.of(call).pCreateInfo().next(ImageFormatListCreateInfo.TYPE))
                    .isNull();
        }
        image.link(arena.struct("VkImageFormatListCreateInfo"));
        try (Call call = createImage(image.address())) {
            assertThat(CreateImageArgs.of(call).pCreateInfo().next(ImageFormatListCreateInfo.TYPE))
                    .isNotNull();
        }
    }

    @Test
    void detachedViewsTakeAPrefix() {
        assertThat(ImageCreateInfo.TYPE.detached().extent().widthField()).hasToString("extent.width");
        ImageCreateInfo info = ImageCreateInfo.TYPE.detached(() -> "pInfo->pCreateInfo->");
        assertThat(info.extent().widthField()).hasToString("pInfo->pCreateInfo->extent.width");
        assertThat(info.self()).hasToString("pInfo->pCreateInfo");
        assertThat(ImageCreateInfo.TYPE.detached(() -> "pInfos[2]").usageField())
                .hasToString("pInfos[2].usage");
    }

    @Test
    void anUntypedCursorCanBeSeenAsAView() {
        try (Call call =
                Call.open(Registry.command("vkCmdCopyImage2"), 0, copyInfo(3).address())) {
            Cursor info = Cursor.arguments(call.command(), call.arguments()).follow("pCopyImageInfo");
            Cursor region = info.follow("pRegions");
            info.select(0);
            for (int i = 0; i < 3; i++) {
                region.select(i);
                Extent3D extent = region.as(ImageCopy2.TYPE).extent();
                assertThat(extent.width()).isEqualTo(i);
                assertThat(extent.widthField()).hasToString("pCopyImageInfo->pRegions[" + i + "].extent.width");
            }
            assertThatThrownBy(() -> ImageCopy.TYPE.over(region)).isInstanceOf(IllegalArgumentException.class);
        }
    }

    @Test
    void aKeptViewServesSeveralThreads() {
        long address = copyInfo(200).address();
        for (int round = 0; round < 50; round++) {
            CopyImageInfo2 kept = CopyImageInfo2.TYPE.at(address);
            assertThat(IntStream.range(0, 4000)
                            .parallel()
                            .allMatch(i -> kept.pRegions(i % 200).extent().width() == i % 200))
                    .isTrue();
            assertThatThrownBy(() -> kept.pRegions(0).moveTo(address)).isInstanceOf(IllegalStateException.class);
        }
    }

    @Test
    void valuesPrintAsInC() {
        image.set("format", VK_FORMAT_R8_UNORM)
                .set("usage", 5)
                .set("samples", 4)
                .set("mipLevels", -1);
        ImageCreateInfo info = ImageCreateInfo.TYPE.at(image.address());
        assertThat(info.formatField().valueText()).isEqualTo("VK_FORMAT_R8_UNORM");
        assertThat(info.usageField().valueText())
                .isEqualTo("VK_IMAGE_USAGE_TRANSFER_SRC_BIT | VK_IMAGE_USAGE_SAMPLED_BIT");
        assertThat(info.samplesField().valueText()).isEqualTo("VK_SAMPLE_COUNT_4_BIT");
        assertThat(info.mipLevelsField().valueText()).isEqualTo("4294967295");
        assertThat(info.mipLevels()).isEqualTo(Uint32.REMAINING_MIP_LEVELS);
        assertThat(info.extentField().valueText()).isEqualTo("{width = 0, height = 0, depth = 0}");
        assertThat(info.pNextField().valueText()).isEqualTo("NULL");
        View sampler = arena.struct("VkSamplerCreateInfo").set("maxLod", Float.floatToIntBits(VK_LOD_CLAMP_NONE));
        assertThat(SamplerCreateInfo.TYPE.at(sampler.address()).maxLodField().valueText())
                .isEqualTo("1000.0");
        assertThat(SamplerCreateInfo.TYPE
                        .at(sampler.address())
                        .compareEnableField()
                        .valueText())
                .isEqualTo("VK_FALSE");
        assertThat(Offset2D.TYPE
                        .at(arena.struct("VkOffset2D").set("x", -3).address())
                        .xField()
                        .valueText())
                .isEqualTo("-3");
    }

    @Test
    void theSteadyStateAllocatesNothing() {
        ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        View copy = copyInfo(500);
        copy.link(arena.struct("VkImageStencilUsageCreateInfo"));
        try (Call call = Call.open(Registry.command("vkCmdCopyImage2"), 0, copy.address())) {
            long fewest = Long.MAX_VALUE;
            for (int round = 0; round < 10; round++) {
                long before = threads.getCurrentThreadAllocatedBytes();
                CopyImageInfo2 info = CmdCopyImage2Args.of(call).pCopyImageInfo();
                long sum = info.next(ImageStencilUsageCreateInfo.TYPE).stencilUsage();
                for (int i = 0; i < info.pRegionsCount(); i++) {
                    sum += info.pRegions(i).extent().widthField().u32();
                }
                fewest = Math.min(fewest, threads.getCurrentThreadAllocatedBytes() - before);
                assertThat(sum).isEqualTo(499 * 250);
            }
            assertThat(fewest).isZero();
        }
    }
}

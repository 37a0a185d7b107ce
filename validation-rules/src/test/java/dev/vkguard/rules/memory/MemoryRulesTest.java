package dev.vkguard.rules.memory;

import dev.vkguard.core.testing.Gpu;
import dev.vkguard.core.testing.Tree;
import dev.vkguard.rules.testing.Bench;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MemoryRulesTest {
    private static long allocate(Bench bench, Tree info) {
        return bench.gpu.create(
                "vkAllocateMemory",
                bench.gpu.device,
                Tree.parse("allocationSize=1000").merge(info));
    }

    private static void map(Gpu gpu, boolean second, long memory, Tree range) {
        Tree values = Tree.parse("size=-1").merge(range).with("memory", memory);
        gpu.send(
                second ? "vkMapMemory2" : "vkMapMemory",
                (second ? Tree.of("pMemoryMapInfo", values) : values).with("device", gpu.device));
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = ';', textBlock = """
            01714 ; memoryTypeIndex=2 ; memoryTypeIndex=1
            01713 ; driver.memory.memoryHeaps[0].size=999 ; allocationSize=999
            02790 ; driver.memory.memoryTypes[0].propertyFlags=DEVICE_COHERENT ; features=[deviceCoherentMemory]
            10976 ; driver.memory.memoryHeaps[0].flags=TILE_MEMORY ; features=[tileMemoryHeap]
            04101 ; driver.properties.maxMemoryAllocationCount=1 ; driver.properties.maxMemoryAllocationCount=2
            """)
    void allocation(String ids, String broken, String fix) {
        Bench.contrast(ids, broken, fix, bench -> {
            bench.gpu.call("vkFreeMemory", bench.gpu.device, allocate(bench, new Tree()));
            allocate(bench, new Tree());
            return () -> allocate(bench, bench.rest(""));
        });
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = ';', textBlock = """
            00678 ; 07958 ; before.mapped ; before.unmapped
            00679 ; 07959 ; offset=1000 ; offset=999
            00680 ; 07960 ; size=0 ; size=1
            00681 ; 07961 ; offset=1 size=1000 ; size=999
            00682 ; 07962 ; made.memoryTypeIndex=1 ; made.memoryTypeIndex=0
            09568 ;  ; flags=PLACED ; flags=0
            """)
    void mapping(String ofFirst, String ofSecond, String broken, String fix) {
        for (boolean second : ofSecond == null ? List.of(false) : List.of(false, true)) {
            Bench.contrast(second ? ofSecond : ofFirst, broken, fix, bench -> {
                long memory = allocate(bench, bench.part("made"));
                if (bench.part("before").isSet("mapped")) {
                    map(bench.gpu, second, memory, new Tree());
                }
                if (bench.part("before").isSet("unmapped")) {
                    bench.gpu.call("vkUnmapMemory", bench.gpu.device, memory);
                }
                return () -> map(bench.gpu, second, memory, bench.rest("", "made", "before"));
            });
        }
    }

    @Test
    void onlyMappedMemoryIsUnmapped() {
        try (Bench bench = new Bench("")) {
            long memory = allocate(bench, new Tree());
            bench.expect("00689", "vkUnmapMemory", bench.gpu.device, memory);
            map(bench.gpu, false, memory, new Tree());
            bench.expect("", "vkUnmapMemory2", bench.gpu.device, Tree.of("memory", memory));
            bench.expect("07964", "vkUnmapMemory2", bench.gpu.device, Tree.of("memory", memory));
        }
    }

    @Test
    void memoryOnSeveralDevicesIsNotMapped() {
        try (Bench bench = new Bench("driver.memory.memoryHeaps[0].flags=MULTI_INSTANCE")) {
            Gpu gpu = bench.gpu;
            Tree info =
                    Tree.parse("pQueueCreateInfos[0].pQueuePriorities=[1] pNext.sType=VkDeviceGroupDeviceCreateInfo");
            long group = gpu.create(
                    "vkCreateDevice",
                    gpu.physicalDevice,
                    info.with("pNext.pPhysicalDevices", List.of(gpu.physicalDevice, gpu.physicalDevice)));
            Tree masked = Tree.parse(
                    "allocationSize=8 pNext.sType=VkMemoryAllocateFlagsInfo pNext.flags=DEVICE_MASK pNext.deviceMask=2");
            bench.expect("", "vkMapMemory", group, gpu.create("vkAllocateMemory", group, masked), 0, 8, 0);
            masked.apply("pNext.deviceMask=3");
            bench.expect("00683", "vkMapMemory", group, gpu.create("vkAllocateMemory", group, masked), 0, 8, 0);
            bench.expect(
                    "07963",
                    "vkMapMemory2",
                    group,
                    Tree.of("memory", gpu.create("vkAllocateMemory", group, masked), "size", 8));
        }
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = ';', textBlock = """
            00684 ; mapped.size=0 ; mapped.size=-1
            00685 ; mapped.offset=64 size=64 ; offset=64
            00685 ; mapped.size=64 size=128 ; size=64
            00686 ; mapped.offset=64 ; offset=64
            00687 ; offset=32 ; offset=64
            01390 ; offset=896 size=100 ; size=104
            01389 ; mapped.size=100 ; mapped.size=128
            """)
    void flushAndInvalidate(String ids, String broken, String fix) {
        for (String command : List.of("vkFlushMappedMemoryRanges", "vkInvalidateMappedMemoryRanges")) {
            Bench.contrast(ids, "driver.properties.nonCoherentAtomSize=64 " + broken, fix, bench -> {
                long memory = allocate(bench, new Tree());
                if (bench.part("mapped").number("size", -1) != 0) {
                    map(bench.gpu, false, memory, bench.part("mapped"));
                }
                return () -> bench.gpu.call(
                        command,
                        bench.gpu.device,
                        List.of(bench.rest("size=-1", "mapped").with("memory", memory)));
            });
        }
    }
}

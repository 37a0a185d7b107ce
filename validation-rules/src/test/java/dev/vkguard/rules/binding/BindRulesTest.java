package dev.vkguard.rules.binding;

import dev.vkguard.core.testing.Gpu;
import dev.vkguard.core.testing.Tree;
import dev.vkguard.rules.testing.Bench;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BindRulesTest {
    private static final String TILE = "driver.memory.memoryHeaps[0].flags=TILE_MEMORY";
    private static final String DISJOINT = "made.format=G8_B8R8_2PLANE_420_UNORM made.flags=DISJOINT ";

    /** Makes a resource from {@code made} and memory from {@code alloc}, where "self" and the other names are handles. */
    private static Runnable bind(Bench bench, String kind, boolean second) {
        Gpu gpu = bench.gpu;
        String member = kind.toLowerCase(Locale.ROOT);
        Map<String, Long> names = new HashMap<>();
        names.put(
                "swapchain",
                gpu.make("SwapchainKHR", Tree.of("surface", 1).apply("imageUsage=1 preTransform=1 compositeAlpha=1")));
        names.put("collection", gpu.make("BufferCollectionFUCHSIA", new Tree()));
        names.put("otherBuffer", gpu.unboundBuffer(new Tree()));
        names.put("otherImage", gpu.unboundImage(new Tree()));
        Tree made = named(bench.part("made"), names);
        long self = kind.equals("Image") ? gpu.unboundImage(made) : gpu.unboundBuffer(made);
        names.put("self", self);
        Tree values = named(bench.rest("", "made", "alloc", "before"), names).with(member, self);
        Tree query = Tree.of(member, self);
        if (values.get("pNext") instanceof Tree chain && chain.containsKey("planeAspect")) {
            query.apply("pNext.sType=VkImagePlaneMemoryRequirementsInfo")
                    .with("pNext.planeAspect", chain.get("planeAspect"));
        }
        if (!bench.part("before").isSet("unasked")) {
            gpu.call(
                    "vkGet" + kind + "MemoryRequirements2",
                    gpu.device,
                    query,
                    Tree.parse(
                            "pNext.sType=VkMemoryDedicatedRequirements pNext.pNext.sType=VkTileMemoryRequirementsQCOM"));
        }
        values.putIfAbsent(
                "memory",
                gpu.create(
                        "vkAllocateMemory",
                        gpu.device,
                        Tree.parse("allocationSize=8192").merge(named(bench.part("alloc"), names))));
        Runnable call = second
                ? () -> gpu.attempt("vkBind" + kind + "Memory2", gpu.device, List.of(values))
                : () -> gpu.send("vkBind" + kind + "Memory", values.merge(Tree.of("device", gpu.device)));
        if (bench.part("before").isSet("bound")) {
            call.run();
        }
        return call;
    }

    private static Tree named(Tree tree, Map<String, Long> names) {
        Tree copy = new Tree();
        tree.forEach((key, value) -> copy.put(
                key,
                value instanceof Tree inner
                        ? named(inner, names)
                        : names.containsKey(value.toString()) ? names.get(value.toString()) : value));
        return copy;
    }

    private static void contrast(String ids, String kind, boolean second, String broken, String fix) {
        Bench.contrast(ids, expand(broken, kind), expand(fix, kind), bench -> bind(bench, kind, second));
    }

    private static String expand(String row, String kind) {
        return row.replace("needs.", "driver.requirements.")
                .replace("tile", TILE)
                .replace("disjoint", DISJOINT)
                .replace("byPlane", "pNext.sType=VkBindImagePlaneMemoryInfo pNext.planeAspect=PLANE_1")
                .replace("dedicated.", "alloc.pNext=0 alloc.pNext.sType=VkMemoryDedicatedAllocateInfo alloc.pNext.")
                .replace(
                        "nvMemory", "alloc.pNext.sType=VkDedicatedAllocationMemoryAllocateInfoNV alloc.pNext.KIND=self")
                .replace(
                        "nvResource",
                        "made.pNext.sType=VkDedicatedAllocationKindCreateInfoNV made.pNext.dedicatedAllocation")
                .replace("external=", "made.pNext.sType=VkExternalMemoryKindCreateInfo made.pNext.handleTypes=")
                .replace("allocFlags=", "alloc.pNext.sType=VkMemoryAllocateFlagsInfo alloc.pNext.flags=")
                .replace("KIND", kind.toLowerCase(Locale.ROOT))
                .replace("Kind", kind);
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = ';', textBlock = """
            07459 ; 07460 ; 07460 ; before.bound ; before.bound=0
            01030 ; 01045 ; 01045 ; made.flags=SPARSE_BINDING ; made.flags=0
            01031 ; 01046 ; 01046 ; memoryOffset=8192 ; memoryOffset=4096
            01035 ; 01047 ; 01615 ; needs.memoryTypeBits=2 ; alloc.memoryTypeIndex=1
            10739 ; 10735 ; 01616 ; needs.alignment=256 memoryOffset=128 ; memoryOffset=256
            10741 ; 10737 ; 01617 ; needs.size=8193 ; needs.size=8192
            10741 ; 10737 ; 01617 ; needs.size=8192 memoryOffset=4 before.unasked ; memoryOffset=0
            10740 ; 10736 ; 12329 ; tile needs.alignment=256 memoryOffset=128 ; memoryOffset=256
            10742 ; 10738 ; 12330 ; tile needs.size=8193 ; needs.size=8192
            01444 ; 01445 ; 01445 ; needs.requiresDedicatedAllocation ; dedicated.KIND=self
            01508 ; 02628 ; 02628 ; dedicated.KIND=otherKind ; dedicated.KIND=self
            01508 ; 02628 ; 02628 ; dedicated.KIND=self memoryOffset=4 ; memoryOffset=0
            01038 ; 01050 ; 01050 ; nvResource ; nvMemory
            07920 ; 07921 ; 07921 ; nvMemory minor=0 without=[VK_KHR_dedicated_allocation] before.unasked ; nvResource
            01898 ; 01901 ; 01901 ; made.flags=PROTECTED ; driver.memory.memoryTypes[0].propertyFlags=PROTECTED
            01899 ; 01902 ; 01902 ; driver.memory.memoryTypes[0].propertyFlags=PROTECTED ; alloc.memoryTypeIndex=1
            02726 ; 02728 ; 02728 ; alloc.pNext.sType=VkExportMemoryAllocateInfo alloc.pNext.handleTypes=OPAQUE_FD ; external=OPAQUE_FD
            02985 ; 02989 ; 02989 ; alloc.pNext.sType=VkImportMemoryFdInfoKHR alloc.pNext.handleType=DMA_BUF external=OPAQUE_FD ; external=DMA_BUF
            02986 ; 02990 ; 02990 ; alloc.pNext.sType=VkImportAndroidHardwareBufferInfoANDROID alloc.pNext.buffer=4096 ; external=ANDROID_HARDWARE_BUFFER_BIT_ANDROID
            08112 ; 08113 ; 08113 ; made.flags=DESCRIPTOR_BUFFER_CAPTURE_REPLAY allocFlags=DEVICE_ADDRESS_CAPTURE_REPLAY ; allocFlags=DEVICE_ADDRESS|DEVICE_ADDRESS_CAPTURE_REPLAY
            09201 ; 09202 ; 09202 ; made.flags=DESCRIPTOR_BUFFER_CAPTURE_REPLAY allocFlags=DEVICE_ADDRESS ; allocFlags=DEVICE_ADDRESS|DEVICE_ADDRESS_CAPTURE_REPLAY
            06408 ; 06392 ;  ; made.pNext.sType=VkBufferCollectionKindCreateInfoFUCHSIA made.pNext.collection=collection ; alloc.pNext.sType=VkImportMemoryBufferCollectionFUCHSIA alloc.pNext.collection=collection
            10925 ;  ;  ; dedicated.image=otherImage ; dedicated.buffer=self
            03339 ;  ;  ; made.usage=SHADER_DEVICE_ADDRESS features=[bufferDeviceAddress] ; allocFlags=DEVICE_ADDRESS
            11408 ;  ;  ; made.usage=DESCRIPTOR_HEAP ; allocFlags=DEVICE_ADDRESS
            09200 ;  ;  ; made.flags=DEVICE_ADDRESS_CAPTURE_REPLAY features=[bufferDeviceAddress,bufferDeviceAddressCaptureReplay] ; allocFlags=DEVICE_ADDRESS_CAPTURE_REPLAY
             ; 10926 ; 10926 ; dedicated.buffer=otherBuffer ; dedicated.image=self
             ; 02629 ; 02629 ; dedicated.image=otherImage features=[dedicatedAllocationImageAliasing] made.extent.width=17 ; made.extent.width=15
             ; 01608 ; 07736 ; disjoint ; made.flags=0
             ;  ; 01618 ; disjoint byPlane made.flags=0 ; disjoint
             ;  ; 01619 ; disjoint byPlane needs.memoryTypeBits=2 ; alloc.memoryTypeIndex=1
             ;  ; 01620 ; disjoint byPlane needs.alignment=256 memoryOffset=128 ; memoryOffset=256
             ;  ; 01621 ; disjoint byPlane needs.size=8193 ; needs.size=8192
             ;  ; 01630 ; made.pNext.sType=VkImageSwapchainCreateInfoKHR made.pNext.swapchain=swapchain ; pNext.sType=VkBindImageMemorySwapchainInfoKHR pNext.swapchain=swapchain memory=0
             ;  ; 01631 ; pNext.sType=VkBindImageMemorySwapchainInfoKHR pNext.swapchain=swapchain ; memory=0
             ;  ; 01632 ; memory=0 ; pNext.sType=VkBindImageMemorySwapchainInfoKHR pNext.swapchain=swapchain
             ;  ; 01627 ; pNext.sType=VkBindImageMemoryDeviceGroupInfo pNext.pSplitInstanceBindRegions[0].extent.width=16 ; made.flags=SPLIT_INSTANCE_BIND_REGIONS
             ;  ; 01628 ; pNext.sType=VkBindImageMemoryDeviceGroupInfo pNext.pSplitInstanceBindRegions[0].extent.width=17 made.flags=SPLIT_INSTANCE_BIND_REGIONS ; made.extent.width=17
            """)
    void bindRule(String ofBuffer, String ofImage, String ofSecondImageForm, String broken, String fix) {
        if (ofBuffer != null) {
            contrast(ofBuffer, "Buffer", false, broken, fix);
            contrast(ofBuffer, "Buffer", true, broken, fix);
        }
        if (ofImage != null) {
            contrast(ofImage, "Image", false, broken, fix);
        }
        if (ofSecondImageForm != null) {
            contrast(ofSecondImageForm, "Image", true, broken, fix);
        }
    }

    @ParameterizedTest
    @CsvSource({"01605, Buffer", "01626, Image"})
    void eachDeviceOfABindHasTheMemory(String id, String kind) {
        contrast(
                id,
                kind,
                true,
                "allocFlags=DEVICE_MASK alloc.pNext.deviceMask=1 pNext.sType=VkBindKindMemoryDeviceGroupInfo pNext.pDeviceIndices=[1]",
                "pNext.pDeviceIndices=[0]");
    }
}

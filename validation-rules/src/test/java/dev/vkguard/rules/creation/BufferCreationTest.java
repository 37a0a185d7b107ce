package dev.vkguard.rules.creation;

import dev.vkguard.core.testing.Tree;
import dev.vkguard.rules.testing.Bench;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BufferCreationTest {
    static final String TWO_FAMILIES = "driver.families[1].queueCount=1 ";

    /** Expands the chains that several rows share. */
    static String expand(String row) {
        String profile =
                "pNext=0 pNext.sType=VkVideoProfileListInfoKHR pNext.pProfiles[0].chromaSubsampling=1 pNext.pProfiles[0].lumaBitDepth=1 pNext.pProfiles[0].videoCodecOperation=";
        return row.replace("profile=", profile)
                .replace("chain=", "pNext=0 pNext.sType=")
                .replace("limit.", "driver.properties.");
    }

    private static Runnable buffer(Bench bench) {
        Tree info = bench.rest("size=64 usage=TRANSFER_DST");
        return () -> bench.gpu.attempt("vkCreateBuffer", bench.gpu.device, info);
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = ';', textBlock = """
            00912 ; size=0 ; size=1
            06409 ; size=0x40000001 limit.maxBufferSize=0x40000000 ; size=0x40000000
            09500 ; usage=0 ; chain=VkBufferUsageFlags2CreateInfo pNext.usage=TRANSFER_DST
            09499 ; usage=CONDITIONAL_RENDERING without=[VK_EXT_conditional_rendering] ; without=[]
            09664 ; driver.families[0].queueFlags=PROTECTED ; driver.families[0].queueFlags=TRANSFER
            00916 ; flags=SPARSE_BINDING|SPARSE_RESIDENCY features=[sparseBinding] ; features=[sparseBinding,sparseResidencyBuffer]
            01571 ; flags=SPARSE_BINDING features=[sparseBinding] chain=VkDedicatedAllocationBufferCreateInfoNV pNext.dedicatedAllocation ; pNext.dedicatedAllocation=0
            00911 ; flags=SPARSE_BINDING features=[sparseBinding] limit.sparseAddressSpaceSize=63 ; size=63
            09384 ; flags=SPARSE_BINDING features=[sparseBinding,extendedSparseAddressSpace] limit.extendedSparseAddressSpaceSize=63 ; size=63
            09641 ; flags=PROTECTED features=[protectedMemory] usage=VERTEX_BUFFER ; usage=UNIFORM_BUFFER
            04813 ; usage=VIDEO_DECODE_SRC profile=ENCODE_H264 ; profile=DECODE_H264
            04814 ; usage=VIDEO_ENCODE_DST profile=DECODE_H264 ; profile=ENCODE_H264
            02604 ; chain=VkBufferDeviceAddressCreateInfoEXT pNext.deviceAddress=4096 features=[bufferDeviceAddressCaptureReplay] ; flags=DEVICE_ADDRESS_CAPTURE_REPLAY
            03337 ; chain=VkBufferOpaqueCaptureAddressCreateInfo pNext.opaqueCaptureAddress=4096 ; pNext.opaqueCaptureAddress=0
            03338 ; flags=DEVICE_ADDRESS_CAPTURE_REPLAY ; features=[bufferDeviceAddressCaptureReplay]
            08099 ; flags=DESCRIPTOR_BUFFER_CAPTURE_REPLAY ; features=[descriptorBufferCaptureReplay]
            08097 ; usage=SAMPLER_DESCRIPTOR_BUFFER limit.samplerDescriptorBufferAddressSpaceSize=63 ; size=63
            08098 ; usage=RESOURCE_DESCRIPTOR_BUFFER limit.descriptorBufferAddressSpaceSize=63 ; size=63
            08101 ; usage=PUSH_DESCRIPTORS_DESCRIPTOR_BUFFER|RESOURCE_DESCRIPTOR_BUFFER ; features=[descriptorBufferPushDescriptors]
            08102 ; usage=PUSH_DESCRIPTORS_DESCRIPTOR_BUFFER|RESOURCE_DESCRIPTOR_BUFFER features=[descriptorBufferPushDescriptors] limit.bufferlessPushDescriptors ; limit.bufferlessPushDescriptors=0
            08103 ; usage=PUSH_DESCRIPTORS_DESCRIPTOR_BUFFER features=[descriptorBufferPushDescriptors] ; usage=PUSH_DESCRIPTORS_DESCRIPTOR_BUFFER|SAMPLER_DESCRIPTOR_BUFFER
            11277 ; usage=DESCRIPTOR_HEAP flags=PROTECTED features=[protectedMemory] limit.protectedDescriptorHeaps=0 ; limit.protectedDescriptorHeaps=1
            11279 ; usage=DESCRIPTOR_HEAP flags=SPARSE_BINDING features=[sparseBinding] limit.sparseDescriptorHeaps=0 ; limit.sparseDescriptorHeaps=1
            10762 ; usage=TILE_MEMORY|STORAGE_BUFFER ; features=[tileMemoryHeap]
            10763 ; usage=TILE_MEMORY features=[tileMemoryHeap,sparseBinding] flags=SPARSE_BINDING ; flags=0
            10764 ; usage=TILE_MEMORY|TRANSFER_DST features=[tileMemoryHeap] limit.tileBufferTransfers=0 ; limit.tileBufferTransfers=1
            """)
    void bufferRule(String ids, String broken, String fix) {
        Bench.contrast(ids, expand(broken), expand(fix), BufferCreationTest::buffer);
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = ';', textBlock = """
            00913 ; 00941 ; sharingMode=CONCURRENT queueFamilyIndexCount=2 ; pQueueFamilyIndices=[0,1]
            00914 ; 00942 ; sharingMode=CONCURRENT pQueueFamilyIndices=[0] ; features=[maintenance11]
            13353 ; 13354 ; sharingMode=CONCURRENT features=[maintenance11] ; pQueueFamilyIndices=[0]
            01419 ; 01420 ; sharingMode=CONCURRENT pQueueFamilyIndices=[0,0] ; sharingMode=EXCLUSIVE
            01419 ; 01420 ; sharingMode=CONCURRENT pQueueFamilyIndices=[0,2] ; pQueueFamilyIndices=[0,1]
            00915 ; 00969 ; flags=SPARSE_BINDING ; features=[sparseBinding]
            00917 ; 01924 ; flags=SPARSE_BINDING|SPARSE_ALIASED features=[sparseBinding] ; features=[sparseBinding,sparseResidencyAliased]
            00918 ; 00987 ; flags=SPARSE_ALIASED features=[sparseBinding,sparseResidencyAliased] ; flags=SPARSE_BINDING|SPARSE_ALIASED
            01887 ; 01890 ; flags=PROTECTED ; features=[protectedMemory]
            01888 ; 01891 ; flags=PROTECTED|SPARSE_BINDING features=[protectedMemory,sparseBinding] ; flags=PROTECTED
            08325 ; 08328 ; flags=VIDEO_PROFILE_INDEPENDENT ; features=[videoMaintenance1]
            10783 ; 10784 ; profile=DECODE_VP9 ; features=[videoDecodeVP9]
            10249 ; 10250 ; profile=ENCODE_AV1 ; features=[videoEncodeAV1]
            10919 ; 10920 ; profile=ENCODE_H264 pNext.pProfiles[0].pNext.sType=VkVideoEncodeProfileRgbConversionInfoVALVE ; features=[videoEncodeRgbConversion]
            08100 ; 08105 ; chain=VkOpaqueCaptureDescriptorDataCreateInfoEXT pNext.opaqueCaptureDescriptorData=[0] features=[descriptorBufferCaptureReplay] ; flags=DESCRIPTOR_BUFFER_CAPTURE_REPLAY
            """)
    void ruleOfBuffersAndImages(String ofBuffer, String ofImage, String broken, String fix) {
        Bench.contrast(ofBuffer, TWO_FAMILIES + expand(broken), expand(fix), BufferCreationTest::buffer);
        Bench.contrast(ofImage, TWO_FAMILIES + expand(broken), expand(fix), ImageCreationTest::image);
    }

    @Test
    void destroyedBuffersGiveTheirAddressSpaceBack() {
        try (Bench bench =
                new Bench(expand("flags=SPARSE_BINDING features=[sparseBinding] limit.sparseAddressSpaceSize=100"))) {
            long first = bench.gpu.create("vkCreateBuffer", bench.gpu.device, bench.rest("size=64 usage=TRANSFER_DST"));
            bench.expect("00911", () -> bench.gpu.unboundBuffer(Tree.parse("size=37 flags=SPARSE_BINDING")));
            bench.gpu.release();
            bench.gpu.call("vkDestroyBuffer", bench.gpu.device, first);
            bench.expect("", buffer(bench));
        }
    }
}

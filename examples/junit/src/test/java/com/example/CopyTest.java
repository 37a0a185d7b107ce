package com.example;




import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.lwjgl.vulkan.VK10.VK_BUFFER_USAGE_TRANSFER_DST_BIT;
import static org.lwjgl.vulkan.VK10.VK_BUFFER_USAGE_VERTEX_BUFFER_BIT;

import dev.vkguard.api.Driver;
import dev.vkguard.junit.WithVkGuard;
import org.junit.jupiter.api.Test;

@WithVkGuard(driver = Driver.EMULATOR)
class CopyTest {
    @Test
    void copies() {
        try (Gpu gpu = new Gpu()) {
            assertEquals(42, gpu.copy(42, VK_BUFFER_USAGE_TRANSFER_DST_BIT));
        }
    }

    /** The bytes arrive, as they do on most GPUs. vkguard fails the test all the same. */
    @Test
    void copiesIntoAVertexBuffer() {
        try (Gpu gpu = new Gpu()) {
            assertEquals(42, gpu.copy(42, VK_BUFFER_USAGE_VERTEX_BUFFER_BIT));
        }
    }

    @Test
    @WithVkGuard(expect = "VUID-vkCmdCopyBuffer-dstBuffer-00120")
    void expectsTheMistake() {
        try (Gpu gpu = new Gpu()) {
            gpu.copy(42, VK_BUFFER_USAGE_VERTEX_BUFFER_BIT);
        }
    }
}

package dev.vkguard.rules.copy.linear;

import static dev.vkguard.rules.copy.scene.Spelling.DEVICE_TEXELS;
import static dev.vkguard.rules.copy.scene.Spelling.DOWNLOADS;
import static dev.vkguard.rules.copy.scene.Spelling.HOST_TEXELS;
import static dev.vkguard.rules.copy.scene.Spelling.INDIRECT_TEXELS;
import static dev.vkguard.rules.copy.scene.Spelling.Kind.HOST_MEMORY;
import static dev.vkguard.rules.copy.scene.Spelling.Kind.IMAGE;
import static dev.vkguard.rules.copy.scene.Spelling.UPLOADS;

import dev.vkguard.rules.copy.scene.Scene;
import org.junit.jupiter.api.Test;

class TexelAlignmentRulesTest {
    private final Scene texels = Scene.ofEach(IMAGE, DEVICE_TEXELS, INDIRECT_TEXELS);

    @Test
    void color() {
        texels.given("image.format=R32G32_SFLOAT").valid("~At=8").breaks("~At=4", "07975 13029 12282");
        Scene.ofEach(IMAGE, UPLOADS, DOWNLOADS)
                .given("image.format=R32G32B32_SFLOAT")
                .valid("~At=12")
                .breaks("~At=16", "07975");
        Scene.ofEach(HOST_MEMORY, HOST_TEXELS).valid("*At=1");
    }

    @Test
    void plane() {
        texels.given("image.format=G16_B16R16_2PLANE_420_UNORM ~At=2")
                .breaks("layers.aspectMask=PLANE_0", "10963")
                .breaks("layers.aspectMask=PLANE_1", "07976 13030 12283 10963");
    }

    @Test
    void depth() {
        texels.given("image.format=D16_UNORM layers.aspectMask=DEPTH")
                .valid("~At=4")
                .breaks("~At=2", "07978 13031 10963");
    }

    @Test
    void transferQueue() {
        Scene.ofEach(IMAGE, DEVICE_TEXELS)
                .given("image.format=R8_UNORM ~At=2")
                .valid("queue=COMPUTE")
                .given("queue=TRANSFER")
                .valid("~At=4")
                .breaks("", "07737 07746 13104")
                .breaks("features.maintenance11", "13104");
    }
}

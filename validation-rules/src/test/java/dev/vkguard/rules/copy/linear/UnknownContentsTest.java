package dev.vkguard.rules.copy.linear;

import static org.assertj.core.api.Assertions.assertThat;

import dev.vkguard.core.report.Gap;
import dev.vkguard.core.testing.Gpu;
import dev.vkguard.core.testing.Tree;
import dev.vkguard.rules.copy.scene.FakeGpu;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Data that the device may not find as the host left it is not checked. */
class UnknownContentsTest {
    private static final String OUT_OF_RANGE = "VUID-vkCmdCopyBufferToImage-pRegions-07931";

    private final FakeGpu device = new FakeGpu(new Tree());
    private final Gpu gpu = device.gpu;
    private final Gpu.Bound staging = gpu.buffer(64);
    private final long commands = gpu.begin();

    @BeforeEach
    void stageABadValue() {
        gpu.map(staging).putFloat(0, 2);
        device.watch.take();
    }

    @AfterEach
    void close() {
        device.close();
    }

    private List<String> upload() {
        long image = gpu.image(Tree.parse("format=D32_SFLOAT")).handle();
        gpu.barrier(commands, Gpu.transition(image, "DEPTH", "UNDEFINED", "GENERAL"));
        gpu.call(
                "vkCmdCopyBufferToImage",
                commands,
                staging.handle(),
                image,
                "GENERAL",
                List.of(Tree.parse(
                        "imageSubresource.aspectMask=DEPTH imageSubresource.layerCount=1 imageExtent=4x4x1")));
        gpu.submit(commands);
        return device.watch.takeIds();
    }

    private void assertNotChecked() {
        assertThat(upload()).isEmpty();
        assertThat(device.watch.notChecked(Gap.CONTENTS)).containsExactly(OUT_OF_RANGE);
    }

    @Test
    void mappedDataIsChecked() {
        assertThat(upload()).containsExactly(OUT_OF_RANGE);
    }

    @Test
    void unmapped() {
        gpu.call("vkUnmapMemory", gpu.device, staging.memory());
        assertNotChecked();
    }

    @Test
    void writtenByAnEarlierCopy() {
        gpu.call("vkCmdCopyBuffer", commands, gpu.buffer(64).handle(), staging.handle(), List.of(Tree.parse("size=4")));
        assertNotChecked();
    }

    @Test
    void writtenByAFill() {
        gpu.call("vkCmdFillBuffer", commands, staging.handle(), 0, 4, 0);
        assertNotChecked();
    }
}

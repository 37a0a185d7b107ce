package dev.vkguard.core.testing;

import static dev.vkguard.core.registry.Vk.VK_SUCCESS;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

/** Shows that calls by name reach a real driver intact, which tests the registry's layouts and the native signatures. */
class GpuTest {
    @Test
    void copiesBytesOnLavapipe() {
        try (Gpu gpu = new Gpu(Transport.system())) {
            Gpu.Bound from = gpu.buffer(64);
            Gpu.Bound to = gpu.buffer(64);
            gpu.map(from).putInt(4, 0x12345678);
            long commands = gpu.begin();
            gpu.call(
                    "vkCmdCopyBuffer",
                    commands,
                    from.handle(),
                    to.handle(),
                    List.of(Tree.parse("srcOffset=4 dstOffset=8 size=4")));
            gpu.barrier(commands, Gpu.transition(gpu.image(new Tree()).handle(), "COLOR", "UNDEFINED", "GENERAL"));

            assertThat(gpu.submit(commands)).isEqualTo(VK_SUCCESS);
            assertThat(gpu.map(to).getInt(8)).isEqualTo(0x12345678);
        }
    }
}

package dev.vkguard.rules.copy.address;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.Iterables;
import com.google.errorprone.annotations.CanIgnoreReturnValue;
import dev.vkguard.core.math.Unsigned;
import dev.vkguard.core.registry.Registry;
import dev.vkguard.core.resource.AddressMap;
import dev.vkguard.core.resource.Buffer;
import dev.vkguard.core.testing.Gpu;
import dev.vkguard.core.testing.Tree;
import dev.vkguard.rules.copy.scene.FakeGpu;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Makes and destroys seeded, overlapping buffers, and compares each look-up with a search through all of them. */
class AddressMapTest {
    private static final int SPACE = 64;

    private final Random random = new Random(5);
    private final Deque<Buffer> newestFirst = new ArrayDeque<>();

    @ParameterizedTest
    @ValueSource(longs = {0x1000, Long.MAX_VALUE - SPACE / 2})
    void findsTheBuffersThatHoldAnAddress(long base) {
        try (FakeGpu device = new FakeGpu(new Tree())) {
            AddressMap map = AddressMap.of(requireNonNull(create(device, base).device()));
            for (int step = 0; step < 300; step++) {
                if (random.nextInt(12) < newestFirst.size()) {
                    Buffer victim = Iterables.get(newestFirst, random.nextInt(newestFirst.size()));
                    newestFirst.remove(victim);
                    device.gpu.call("vkDestroyBuffer", device.gpu.device, victim.handle());
                } else {
                    create(device, base);
                }
                for (int at = -1; at <= 2 * SPACE; at++) {
                    long address = base + at;
                    assertThat(map.at(address))
                            .isEqualTo(newestFirst.stream()
                                    .filter(buffer -> Unsigned.less(address - buffer.address(), buffer.size()))
                                    .toList());
                }
            }
        }
    }

    @CanIgnoreReturnValue
    private Buffer create(FakeGpu device, long base) {
        Gpu gpu = device.gpu;
        long handle = gpu.create("vkCreateBuffer", gpu.device, Tree.of("size", 4 * random.nextInt(SPACE / 4)));
        Buffer buffer = (Buffer)
                requireNonNull(device.watch.engine().objects().find(Registry.scalar("VkBuffer"), handle, null));
        buffer.setAddress(base + 4L * random.nextInt(SPACE / 4));
        newestFirst.push(buffer);
        return buffer;
    }
}

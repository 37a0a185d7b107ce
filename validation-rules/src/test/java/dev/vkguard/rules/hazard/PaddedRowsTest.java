package dev.vkguard.rules.hazard;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.HashMultiset;
import com.google.common.collect.Multiset;
import dev.vkguard.core.settings.Setting;
import dev.vkguard.core.settings.Settings;
import dev.vkguard.core.testing.Tree;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** Compares random copies with padded rows against a model that keeps the state of each byte. */
class PaddedRowsTest extends Scene {
    private static final int TEXEL = 4;

    private final long source = gpu.image(new Tree()).handle();

    /** The bytes whose last write no barrier has covered, and those that were read since the last barrier. */
    private final BitSet written = new BitSet();

    private final BitSet read = new BitSet();

    @Override
    Settings settings() {
        return Settings.DEFAULTS.with(Setting.ON_ERROR, "skip").with(Setting.MUTE, "VUID-*");
    }

    @Test
    void agreesOnEveryByte() {
        Random random = new Random(1);
        Multiset<String> seen = HashMultiset.create();
        for (int i = 0; i < 3000; i++) {
            if (random.nextInt(3) == 0) {
                publish(random.nextInt(512), random.nextInt(1, 512));
            } else {
                seen.addAll(access(random));
            }
        }
        assertThat(List.of(RAW, WAR, WAW)).allMatch(id -> seen.count(id) > 50);
    }

    private void publish(int offset, int size) {
        bufferBarrier(
                "TRANSFER TRANSFER_WRITE TRANSFER TRANSFER_READ|TRANSFER_WRITE", "offset=" + offset + " size=" + size);
        written.clear(offset, offset + size);
        read.clear();
    }

    private List<String> access(Random random) {
        int offset = TEXEL * random.nextInt(100);
        int width = random.nextInt(1, 5);
        int height = random.nextInt(1, 5);
        int rowLength = width + random.nextInt(3) * random.nextInt(6);
        BitSet bytes = new BitSet();
        for (int row = 0; row < height; row++) {
            bytes.set(offset + row * rowLength * TEXEL, offset + (row * rowLength + width) * TEXEL);
        }
        String region =
                "bufferOffset=%d bufferRowLength=%d imageExtent=%dx%dx1".formatted(offset, rowLength, width, height);
        boolean writes = random.nextBoolean();
        if (writes) {
            download(source, buffer, region);
        } else {
            record("vkCmdCopyBufferToImage", buffer, gpu.image(new Tree()).handle(), "GENERAL", texels(region));
        }
        List<String> expected = new ArrayList<>();
        if (bytes.intersects(written)) {
            expected.add(writes ? WAW : RAW);
        }
        if (writes && bytes.intersects(read)) {
            expected.add(WAR);
        }
        expect(expected.toArray(new String[0]));
        if (expected.isEmpty()) {
            (writes ? written : read).or(bytes);
        }
        return expected;
    }
}

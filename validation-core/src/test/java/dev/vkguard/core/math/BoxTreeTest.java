package dev.vkguard.core.math;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class BoxTreeTest {
    private final Random random = new Random(3);
    private final BoxTree<Box> tree = new BoxTree<>(Box::new);

    @Test
    void agreesWithComparingEveryPair() {
        int plain = 0;
        int overlapping = 0;
        for (int round = 0; round < 3000; round++) {
            List<Box> boxes = fillWithTiles(random.nextInt(3));
            boolean anyMeet = false;
            boolean plainlyDisjoint = tree.isPlainlyDisjoint();
            for (Box box : boxes) {
                boolean meets = boxes.stream().anyMatch(other -> other != box && other.intersects(box));
                assertThat(tree.find(box, (query, other) -> query != other) != null)
                        .isEqualTo(meets);
                anyMeet |= meets;
            }
            assertThat(plainlyDisjoint && anyMeet).isFalse();
            plain += plainlyDisjoint ? 1 : 0;
            overlapping += anyMeet ? 1 : 0;
        }
        assertThat(List.of(plain, overlapping)).allMatch(count -> count > 300);
    }

    @Test
    void tilesOfAGridNeedNoSearchInAnyOrder() {
        for (int round = 0; round < 100; round++) {
            assertThat(fillWithTiles(0)).isNotEmpty();
            assertThat(tree.isPlainlyDisjoint()).isTrue();
        }
    }

    /** Some tiles of a grid that is two tiles wide in each dimension, of which a few are then moved or stretched. */
    private List<Box> fillWithTiles(int disturbed) {
        List<Integer> tiles = new ArrayList<>();
        for (int tile = 0; tile < 1 << Box.DIMENSIONS; tile++) {
            tiles.add(tile);
        }
        Collections.shuffle(tiles, random);
        tree.clear();
        List<Box> boxes = new ArrayList<>();
        for (int tile : tiles.subList(0, 1 + random.nextInt(tiles.size()))) {
            Box box = tree.add();
            for (int dimension = 0; dimension < Box.DIMENSIONS; dimension++) {
                long from = 4L * ((tile >> dimension) & 1);
                box.set(dimension, from, from + 4);
            }
            boxes.add(box);
        }
        for (int i = 0; i < disturbed; i++) {
            long from = random.nextInt(6);
            boxes.get(random.nextInt(boxes.size()))
                    .set(random.nextInt(Box.DIMENSIONS), from, from + 1 + random.nextInt(5));
        }
        return boxes;
    }
}

package dev.vkguard.emulator;

import dev.vkguard.core.testing.Gpu;
import org.junit.jupiter.api.AfterEach;

/** A test with a fresh emulator. */
abstract class RigTest {
    final Rig rig = new Rig();
    final Gpu gpu = rig.gpu;

    @AfterEach
    void closeRig() {
        rig.close();
    }
}

package dev.vkguard.rules.hazard;

import dev.vkguard.core.settings.Setting;
import dev.vkguard.core.settings.Settings;
import dev.vkguard.core.testing.Tree;
import java.util.List;
import org.junit.jupiter.api.Test;

/** A call that is not forwarded leaves no access behind. */
class SkipTest extends Scene {
    @Override
    Settings settings() {
        return Settings.DEFAULTS.with(Setting.ON_ERROR, "skip").with(Setting.MUTE, "VUID-*");
    }

    @Test
    void aSkippedCommandNeitherWritesNorHidesAWrite() {
        write(0, 64);
        write(32, 64);
        expect(WAW);
        read(64, 32);
        expect();
        read(32, 32);
        expect(RAW);
        write(32, 32);
        expect(WAW);
    }

    @Test
    void aSkippedSecondaryLeavesNeitherAccessesNorBarriers() {
        write(0, 64);
        record("vkCmdExecuteCommands", List.of(secondary(() -> {
            write(0, 128);
            barrier(WRITE_TO_READ);
        })));
        expect(WAW);
        write(64, 64);
        expect();
        read(0, 64);
        expect(RAW);
    }

    @Test
    void aSkippedSubmitIsSkippedAgainAndWritesNothing() {
        write(0, 64);
        submit(gpu.queue);
        restart();
        write(0, 128);
        submit(gpu.queue);
        expect(WAW);
        resubmit(gpu.queue, new Tree(), 0);
        expect(WAW);
        restart();
        read(64, 64);
        submit(gpu.queue);
        expect();
    }
}

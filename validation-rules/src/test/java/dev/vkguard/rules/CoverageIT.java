package dev.vkguard.rules;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.vkguard.core.registry.Vuids;
import dev.vkguard.rules.testing.Fired;
import java.io.IOException;
import java.util.Set;
import org.junit.jupiter.api.Test;

/** Holds the catalog to what the unit tests of this build have shown. */
class CoverageIT {
    private final Catalog catalog = Catalog.load();

    @Test
    void everyCheckedVuidHasFiredInATest() throws IOException {
        Set<String> fired = Fired.all();
        assertThat(catalog.all().stream()
                        .filter(entry -> entry.status() == Catalog.Status.CHECKED)
                        .map(Catalog.Entry::vuid)
                        .filter(vuid -> !fired.contains(vuid))
                        .collect(joining(" ")))
                .isEmpty();
    }

    @Test
    void everyVuidOfTheCopyChapterIsCheckedOrCannotBe() {
        assertThat(catalog.all().stream()
                        .filter(entry -> entry.status() == Catalog.Status.UNCHECKED)
                        .map(Catalog.Entry::vuid)
                        .filter(vuid -> Vuids.isInCopyChapter(Vuids.ownerOf(vuid)))
                        .collect(joining(" ")))
                .isEmpty();
    }
}

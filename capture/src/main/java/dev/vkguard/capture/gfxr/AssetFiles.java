package dev.vkguard.capture.gfxr;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Optional;

/** Finds the asset files that a trimmed capture names. */
final class AssetFiles {
    private AssetFiles() {}

    /** The name without its folders, which are those of the capturing machine. */
    static String baseName(String recorded) {
        return recorded.substring(Math.max(recorded.lastIndexOf('/'), recorded.lastIndexOf('\\')) + 1);
    }

    /** The file of that name in the capture's own folder. A link that leads out of the folder does not count. */
    static Optional<Path> find(Path capture, String name) {
        try {
            Path folder = requireNonNull(capture.toAbsolutePath().getParent()).toRealPath();
            Path asset = folder.resolve(name).toRealPath();
            return Files.isRegularFile(asset) && folder.equals(asset.getParent())
                    ? Optional.of(asset)
                    : Optional.empty();
        } catch (IOException | InvalidPathException e) {
            return Optional.empty();
        }
    }
}

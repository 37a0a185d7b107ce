package dev.vkguard.cli.check;

import com.google.common.io.ByteStreams;
import com.google.common.io.CharStreams;
import dev.vkguard.capture.Captures;
import dev.vkguard.core.report.FileErrors;
import dev.vkguard.core.text.TextInput;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.FileSystemLoopException;
import java.nio.file.FileVisitOption;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;

/** Turns the command line's files and folders into a list of captures, in an order that never changes. */
final class Inputs {
    private static final String STANDARD_INPUT = "-";

    /** A file with such a name is checked even if it does not look like a capture, so that damage is not passed over. */
    private static final Pattern CAPTURE_NAME = Pattern.compile("(?is).*\\.(gfxr|jsonl)(\\.gz)?");

    private Inputs() {}

    static List<Input> of(List<String> arguments) {
        Map<Object, Input> inputs = new LinkedHashMap<>();
        for (String argument : arguments) {
            for (Input input : expand(argument)) {
                Path path = input.path();
                inputs.putIfAbsent(path == null ? input.name() : path.toAbsolutePath(), input);
            }
        }
        return List.copyOf(inputs.values());
    }

    private static List<Input> expand(String argument) {
        if (argument.equals(STANDARD_INPUT)) {
            return List.of(new Input("<stdin>", null, null));
        }
        try {
            Path path = Path.of(argument);
            List<Input> found = Files.isDirectory(path) ? search(path) : List.of(new Input(argument, path, null));
            return found.isEmpty() ? List.of(new Input(argument, path, "the folder holds no capture")) : found;
        } catch (IOException e) {
            return List.of(new Input(argument, null, FileErrors.cause(e)));
        } catch (InvalidPathException e) {
            return List.of(new Input(argument, null, e.getReason()));
        }
    }

    private static List<Input> search(Path folder) throws IOException {
        List<Input> found = new ArrayList<>();
        Files.walkFileTree(folder, Set.of(FileVisitOption.FOLLOW_LINKS), Integer.MAX_VALUE, new SimpleFileVisitor<>() {
            @Override
            public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
                if (!attributes.isOther() && isCapture(file)) {
                    found.add(new Input(file.toString(), file, null));
                }
                return FileVisitResult.CONTINUE;
            }

            @Override
            public FileVisitResult visitFileFailed(Path file, IOException e) {
                if (!(e instanceof FileSystemLoopException)) {
                    found.add(new Input(file.toString(), file, FileErrors.cause(e)));
                }
                return FileVisitResult.CONTINUE;
            }
        });
        found.sort(Comparator.comparing(Input::name));
        return found;
    }

    private static boolean isCapture(Path file) {
        String name = String.valueOf(file.getFileName());
        // An asset file has a capture's format, but is read as a part of the capture that names it.
        if (name.toLowerCase(Locale.ROOT).endsWith(".gfxa")) {
            return false;
        }
        try {
            return Captures.looksLikeOne(file) || (CAPTURE_NAME.matcher(name).matches() && !isOurOutput(file));
        } catch (IOException e) {
            return CAPTURE_NAME.matcher(name).matches() || name.matches("(?is).*\\.json(\\.gz)?");
        }
    }

    /** Baselines and JSON reports are JSON Lines too, and are often kept beside the captures. */
    private static boolean isOurOutput(Path file) throws IOException {
        try (InputStream in = Files.newInputStream(file)) {
            String start = CharStreams.toString(TextInput.reader(ByteStreams.limit(in, 256)));
            return start.startsWith("{\"vuid\"") || start.startsWith("{\"vkguard-baseline\"");
        }
    }
}

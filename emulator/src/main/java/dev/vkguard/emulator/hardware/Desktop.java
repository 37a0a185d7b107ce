package dev.vkguard.emulator.hardware;

import static java.util.Objects.requireNonNull;

import dev.vkguard.core.profile.Profile;
import dev.vkguard.core.registry.Registry;
import dev.vkguard.core.registry.Struct;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;

/** The built-in GPU: its stated facts, and all extensions, features and formats that come with its version. */
final class Desktop {
    static final Profile FACTS = read();
    static final Map<String, Integer> EXTENSIONS = extensions();
    static final Map<Integer, Profile.FormatFeatures> FORMATS = DesktopFormats.of(Desktop::provides);

    /** The features whose transfers the emulator could not execute. */
    private static final Pattern MISSING_FEATURES = Pattern.compile(
            "sparse.*|shaderResource(Residency|MinLod)|protectedMemory|pipelineProtectedAccess|bufferDeviceAddress.+");

    private Desktop() {}

    private static Profile read() {
        try (InputStream in = Desktop.class.getResourceAsStream("desktop.json")) {
            return Profile.read(requireNonNull(in));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static Map<String, Integer> extensions() {
        Map<String, Integer> extensions = new TreeMap<>(FACTS.extensions());
        Hardware.promoted("device").forEach(name -> extensions.put(name, 1));
        return extensions;
    }

    private static boolean provides(List<String> providers) {
        return providers.stream().anyMatch(name -> Registry.versionOf(name) != 0 || EXTENSIONS.containsKey(name));
    }

    static boolean hasFeature(Struct struct, String member) {
        return provides(struct.providers()) && !MISSING_FEATURES.matcher(member).matches();
    }
}

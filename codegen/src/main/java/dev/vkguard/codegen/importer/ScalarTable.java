package dev.vkguard.codegen.importer;

import com.google.common.base.Splitter;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Every type that is not a struct or union, with its size on a 64-bit platform. */
final class ScalarTable {
    private record Scalar(String kind, int size, String attributes) {}

    /** C and window-system types, which the registry names but does not define. */
    private static final Map<String, String> FOREIGN = Map.ofEntries(
            Map.entry("void 1", "void"),
            Map.entry("char 1", "char"),
            Map.entry("float 4", "float"),
            Map.entry("float 8", "double"),
            Map.entry("signed 1", "int8_t"),
            Map.entry("signed 2", "int16_t"),
            Map.entry("signed 4", "int32_t int"),
            Map.entry("signed 8", "int64_t"),
            Map.entry("unsigned 1", "uint8_t"),
            Map.entry("unsigned 2", "uint16_t"),
            Map.entry("unsigned 4", "uint32_t DWORD xcb_window_t xcb_visualid_t zx_handle_t GgpStreamDescriptor"),
            Map.entry("unsigned 8", "uint64_t size_t Window VisualID RROutput GgpFrameToken"),
            Map.entry("address 8", "HANDLE HWND HINSTANCE HMONITOR LPCWSTR IOSurfaceRef VkRemoteAddressNV"));

    /** The video headers' enums, which appear by value. Their structs appear only behind pointers. */
    private static final Pattern VIDEO_ENUM = Pattern.compile("StdVideo\\w+(Profile|Level)(Idc)?");

    private final Map<String, Scalar> scalars = new TreeMap<>();

    ScalarTable(Api api, EnumTable enums) {
        FOREIGN.forEach((shape, names) -> {
            List<String> kindAndSize = Splitter.on(' ').splitToList(shape);
            Scalar scalar = new Scalar(kindAndSize.get(0), Integer.parseInt(kindAndSize.get(1)), "");
            Splitter.on(' ').split(names).forEach(name -> scalars.put(name, scalar));
        });
        api.types.forEach((name, type) -> {
            Scalar scalar = type.has("alias") || scalars.containsKey(name) ? null : describe(api, enums, type);
            if (scalar != null) {
                scalars.put(name, scalar);
            }
        });
    }

    private static @Nullable Scalar describe(Api api, EnumTable enums, Xml type) {
        String name = type.name();
        return switch (type.get("category")) {
            case "enum" -> new Scalar(name.contains("FlagBits") ? "bit" : "enum", enums.isWide(name) ? 8 : 4, "");
            case "bitmask" -> {
                String bits = api.canonical(type.get("bitvalues") + type.get("requires"));
                yield new Scalar(
                        "flags", type.text().contains("VkFlags64") ? 8 : 4, bits.isEmpty() ? "" : "bits=" + bits);
            }
            case "handle" -> api.providers(name).isEmpty() ? null : handle(enums, type);
            case "funcpointer" -> new Scalar("address", 8, "");
            case "basetype", "" -> foreign(name, type.text());
            default -> null;
        };
    }

    private static Scalar handle(EnumTable enums, Xml type) {
        String attributes = "objectType=" + enums.value(type.get("objtypeenum"))
                + (type.has("parent") ? " parent=" + type.get("parent") : "")
                + (type.text().contains("NON_DISPATCHABLE") ? "" : " dispatchable");
        return new Scalar("handle", 8, attributes);
    }

    private static Scalar foreign(String name, String definition) {
        if (definition.contains("uint32_t") || VIDEO_ENUM.matcher(name).matches()) {
            return new Scalar("unsigned", 4, "");
        }
        if (definition.contains("uint64_t")) {
            return new Scalar("unsigned", 8, "");
        }
        return name.endsWith("_id") ? new Scalar("address", 8, "") : new Scalar("opaque", 0, "");
    }

    /** The size in bytes, or -1 if the type is not a scalar. */
    int size(String name) {
        Scalar scalar = scalars.get(name);
        return scalar == null ? -1 : scalar.size();
    }

    List<String> rows() {
        return scalars.entrySet().stream()
                .map(e -> String.join(
                                "\t",
                                e.getKey(),
                                e.getValue().kind(),
                                "" + e.getValue().size(),
                                e.getValue().attributes())
                        .strip())
                .toList();
    }
}

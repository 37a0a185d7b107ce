package dev.vkguard.core.testing;

import static java.util.stream.Collectors.joining;

import com.google.common.base.Splitter;
import dev.vkguard.core.memory.Arena;
import dev.vkguard.core.memory.Marshaller;
import dev.vkguard.core.memory.View;
import dev.vkguard.core.registry.EnumType;
import dev.vkguard.core.registry.Member;
import dev.vkguard.core.registry.Registry;
import dev.vkguard.core.registry.Scalar;
import dev.vkguard.core.registry.Struct;
import dev.vkguard.core.registry.Type;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;

/** Completes the names of constants from their type: {@code TRANSFER_DST} for {@code VK_IMAGE_USAGE_TRANSFER_DST_BIT}. */
public final class Shorthand {
    private static final Map<String, String> KNOWN = new ConcurrentHashMap<>();

    private Shorthand() {}

    /** A copy of a value with every name complete. A {@code pNext} gives its {@code sType} as the struct's name. */
    public static Object complete(Type type, Object value) {
        if (value instanceof List<?> list) {
            return list.stream().map(each -> complete(type, each)).toList();
        }
        if (value instanceof View view) {
            return view.address();
        }
        if (value instanceof Map<?, ?> members) {
            return complete(
                    type instanceof Struct struct ? struct : Registry.struct((String) members.get("sType")), members);
        }
        if (value instanceof String text && type instanceof Scalar scalar && scalar.kind() != Scalar.Kind.CHAR) {
            return Splitter.on('|')
                    .splitToStream(text)
                    .map(part -> name(scalar, part))
                    .collect(joining("|"));
        }
        return value;
    }

    private static Map<String, Object> complete(Struct struct, Map<?, ?> members) {
        Map<String, Object> complete = new LinkedHashMap<>();
        members.forEach((name, value) -> {
            Member member = struct.member((String) name);
            if (name.equals("sType") && struct.name().equals(value)) {
                complete.put("sType", struct.sType());
            } else {
                complete.put(
                        member.name(), complete(name.equals("pNext") ? Registry.type("void") : member.type(), value));
            }
        });
        return complete;
    }

    /** The bits that a number or some names stand for. */
    public static long bits(String type, Object value) {
        Scalar scalar = Registry.scalar(type);
        return new Marshaller(new Arena(), true).scalar(scalar, complete(scalar, value));
    }

    private static String name(Scalar type, String part) {
        if (part.matches("VK_.*|\\d+|0x.*")) {
            return part;
        }
        return KNOWN.computeIfAbsent(type + " " + part, unused -> {
            Pattern pattern = Pattern.compile(
                    "VK_(.*_)?" + part + "(_BIT|_BLOCK|_OPTIMAL|_ARRAY_LAYERS)?(_(KHR|EXT|NV|AMD|ARM|QCOM|HUAWEI))?");
            return Optional.ofNullable(type.values()).orElse(EnumType.named("constants")).names().stream()
                    .filter(pattern.asMatchPredicate())
                    .min(Comparator.comparingInt(String::length).thenComparing(Comparator.naturalOrder()))
                    .orElseThrow(() -> new IllegalArgumentException(part + " names no " + type));
        });
    }
}

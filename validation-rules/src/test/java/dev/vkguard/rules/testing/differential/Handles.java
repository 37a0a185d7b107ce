package dev.vkguard.rules.testing.differential;

import static java.util.stream.Collectors.joining;

import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.ListMultimap;
import dev.vkguard.core.call.Call;
import dev.vkguard.core.memory.View;
import dev.vkguard.core.registry.Member;
import dev.vkguard.core.registry.Scalar;
import dev.vkguard.core.registry.Type;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The objects that calls have returned, each with the values that it was created from. */
final class Handles {
    private static final Pattern NUMBER = Pattern.compile("\\b\\d{9,18}\\b");

    private final ListMultimap<String, Long> byType = ArrayListMultimap.create();
    private final Map<Long, String> descriptions = new HashMap<>();

    /** Takes note of what a call has returned. */
    void add(Call call) {
        View arguments = call.view();
        for (Member output : arguments.type().members()) {
            if (!call.failed()
                    && output.isOutput()
                    && output.is(Scalar.Kind.HANDLE)
                    && arguments.get(output.name()) != 0) {
                String values = arguments.has("pCreateInfo")
                        ? values(arguments.struct("pCreateInfo")).collect(joining())
                        : "";
                for (long handle : arguments.scalars(output.name())) {
                    byType.put(output.type().name(), handle);
                    descriptions.put(
                            handle,
                            "<" + output.type().name() + "#" + of(output.type()).size() + values + ">");
                }
            }
        }
    }

    List<Long> of(Type type) {
        return byType.get(type.name());
    }

    /** Puts words such as {@code <VkBuffer#1 size=64>} in the place of each handle in a text. */
    String describe(String text) {
        return NUMBER.matcher(text)
                .replaceAll(number -> descriptions.getOrDefault(Long.valueOf(number.group()), number.group()));
    }

    private static Stream<String> values(View struct) {
        return struct.type().members().stream()
                .filter(member -> member.pointers() == 0
                        && member.fixedLength() == 0
                        && !member.name().equals("sType"))
                .flatMap(member -> member.type() instanceof Scalar type
                        ? value(member, type, member.read(struct.address()))
                        : values(struct.struct(member.name())));
    }

    private static Stream<String> value(Member member, Scalar type, long bits) {
        return bits == 0 && !member.name().endsWith("Type")
                ? Stream.empty()
                : Stream.of(" " + member.name() + "=" + Mutator.named(type, bits));
    }
}

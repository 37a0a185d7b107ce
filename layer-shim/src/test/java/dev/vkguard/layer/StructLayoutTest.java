package dev.vkguard.layer;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.Maps;
import dev.vkguard.core.registry.Member;
import dev.vkguard.core.registry.Registry;
import dev.vkguard.core.registry.Struct;
import dev.vkguard.core.registry.Table;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.lwjgl.vulkan.VK;

/** The importer works out C layouts by itself. LWJGL's, made from the same headers by other means, must agree. */
class StructLayoutTest {
    @Test
    void sizesAndOffsetsAreThoseOfLwjgl() throws ReflectiveOperationException {
        Map<String, Integer> ours = new TreeMap<>();
        Map<String, Integer> theirs = new TreeMap<>();
        for (String name : Table.named("structs").names()) {
            if (VK.class.getResource(name + ".class") == null) {
                continue;
            }
            Struct struct = Registry.struct(name);
            Class<?> binding = Class.forName("org.lwjgl.vulkan." + name);
            ours.put(name, struct.size());
            theirs.put(name, binding.getField("SIZEOF").getInt(null));
            for (Member member : struct.members()) {
                for (java.lang.reflect.Field offset : binding.getDeclaredFields()) {
                    if (offset.getName().equals(member.name().toUpperCase(Locale.ROOT)) && member.bitWidth() == 0) {
                        ours.put(name + "." + member, member.offset());
                        theirs.put(name + "." + member, offset.getInt(null));
                    }
                }
            }
        }
        assertThat(Maps.difference(ours, theirs).entriesDiffering()).isEmpty();
        assertThat(ours).hasSizeGreaterThan(5000);
    }
}

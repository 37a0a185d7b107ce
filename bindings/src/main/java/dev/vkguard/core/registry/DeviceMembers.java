package dev.vkguard.core.registry;

import java.util.ArrayList;
import java.util.List;

/** Which members of a struct are which {@link Feature} or {@link Limit}. */
public final class DeviceMembers {
    /** A feature or a limit, with the member that holds it in one struct. */
    public record Held<T>(T constant, Member member) {}

    private DeviceMembers() {}

    /** The features in a struct, of which most structs have none. */
    public static List<Held<Feature>> features(Struct struct) {
        return held("features", Feature.class, struct);
    }

    /** The limits in a struct, without those of the structs that it holds. */
    public static List<Held<Limit>> limits(Struct struct) {
        return held("limits", Limit.class, struct);
    }

    private static <T extends Enum<T>> List<Held<T>> held(String tableName, Class<T> constants, Struct struct) {
        Table table = Table.named(tableName);
        List<String> cells = table.has(struct.name()) ? table.cells(struct.name()) : List.of();
        List<Held<T>> held = new ArrayList<>();
        for (int i = 1; i < cells.size(); i++) {
            Words words = new Words(cells.get(i));
            held.add(new Held<>(Enum.valueOf(constants, words.at(1)), struct.member(words.at(0))));
        }
        return held;
    }
}

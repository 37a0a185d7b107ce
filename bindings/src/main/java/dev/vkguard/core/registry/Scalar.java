package dev.vkguard.core.registry;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Any type that is not a struct or a union. */
public final class Scalar extends Type {
    /** What the value means. */
    public enum Kind {
        VOID,
        CHAR,
        FLOAT,
        SIGNED,
        UNSIGNED,
        ENUM,
        /** One bit of a flags type. */
        BIT,
        FLAGS,
        HANDLE,
        /** A function pointer, or a platform's pointer-sized handle. */
        ADDRESS,
        /** A type whose layout the registry does not give. */
        OPAQUE
    }

    /** More than there are handle types, so that an array of this length can be indexed by {@link #handleIndex}. */
    public static final int MAX_HANDLE_TYPES = 256;

    private static final AtomicInteger HANDLE_TYPES = new AtomicInteger();

    private final Kind kind;
    private final Words attributes;
    private final int handleIndex;
    private final boolean dispatchable;
    private final String parent;

    Scalar(String name, List<String> cells) {
        super(name, Integer.parseInt(cells.get(1)));
        kind = Kind.valueOf(cells.get(0).toUpperCase(Locale.ROOT));
        attributes = new Words(cells.size() > 2 ? cells.get(2) : "");
        dispatchable = attributes.has("dispatchable");
        parent = attributes.get("parent");
        handleIndex = kind == Kind.HANDLE ? HANDLE_TYPES.getAndIncrement() : -1;
    }

    /** The handle type that a {@code VkObjectType} stands for, or null. */
    public static @Nullable Scalar ofObjectType(int objectType) {
        return ObjectTypes.HANDLES.get(objectType);
    }

    public Kind kind() {
        return kind;
    }

    /** The values of an enum, or the bits of a flags type; null for other types and for flags with no bits yet. */
    public @Nullable EnumType values() {
        String source = kind == Kind.FLAGS ? attributes.get("bits") : name();
        return Table.named("enums").has(source) ? EnumType.named(source) : null;
    }

    /** A small number that is unique to this handle type. */
    public int handleIndex() {
        return handleIndex;
    }

    public int objectType() {
        return attributes.number("objectType", 0);
    }

    public boolean isDispatchable() {
        return dispatchable;
    }

    /** The handle type that objects of this type are created from, or null. */
    public @Nullable Scalar parent() {
        return parent.isEmpty() ? null : Registry.scalar(parent);
    }

    private static final class ObjectTypes {
        static final Map<Integer, Scalar> HANDLES = Table.named("scalars").names().stream()
                .map(Registry::scalar)
                .filter(type -> type.kind == Kind.HANDLE)
                .collect(Collectors.toUnmodifiableMap(Scalar::objectType, type -> type));
    }
}

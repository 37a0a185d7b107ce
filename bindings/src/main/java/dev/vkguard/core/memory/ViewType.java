package dev.vkguard.core.memory;

import dev.vkguard.core.registry.Registry;
import dev.vkguard.core.registry.Struct;
import java.lang.invoke.VarHandle;
import java.lang.reflect.Constructor;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;

/** Makes the views of one struct, or of one command's arguments. Each generated view has one as its {@code TYPE}. */
public final class ViewType<V extends StructView> {
    private static final String PACKAGE = "dev.vkguard.core.view.";
    private static final Map<String, ViewType<?>> BY_NAME = new ConcurrentHashMap<>();
    private static final AtomicInteger COUNT = new AtomicInteger();

    private final int index = COUNT.getAndIncrement();
    private final Class<V> view;
    private final Struct struct;
    private final int sType;

    /** Reflection, because a lambda for each view would cost a class and its linking at start-up. */
    private final Constructor<V> constructor;

    /** For generated code. */
    public ViewType(Class<V> view, String name) {
        this.view = view;
        struct = isCommand(name) ? Registry.command(name).parameters() : Registry.struct(name);
        sType = struct.sType();
        try {
            constructor = view.getDeclaredConstructor(Place.class);
            constructor.setAccessible(true);
        } catch (NoSuchMethodException e) {
            throw new IllegalArgumentException(view + " is not a generated view", e);
        }
    }

    /** The type for a struct, a union or a command's parameters. It loads that one view class and no other. */
    public static ViewType<?> of(Struct struct) {
        ViewType<?> type = BY_NAME.get(struct.name());
        if (type == null) {
            type = load(struct.name());
            BY_NAME.put(struct.name(), type);
        }
        return type;
    }

    private static ViewType<?> load(String name) {
        try {
            Class<?> view = Class.forName(PACKAGE + name.substring(2) + (isCommand(name) ? "Args" : ""));
            return (ViewType<?>) view.getField("TYPE").get(null);
        } catch (ReflectiveOperationException e) {
            throw new LinkageError(name + " has no view", e);
        }
    }

    private static boolean isCommand(String name) {
        return name.startsWith("vk");
    }

    public Struct struct() {
        return struct;
    }

    /** A small number that is unique to this type. */
    public int index() {
        return index;
    }

    int sType() {
        return sType;
    }

    /** A new view that stays at an address, such as that of a kept copy. Threads may share it and its children. */
    public V at(long address) {
        V made = make(Place.root(struct, true, null), address, 0);
        VarHandle.releaseFence();
        return made;
    }

    /** A new view to be moved with {@link Cursor#moveTo}. Its paths start at its members: {@code extent.width}. */
    public V detached() {
        return make(Place.root(struct, false, null), 0, 0);
    }

    /**
     * A new view to be moved with {@link Cursor#moveTo}, whose paths follow a prefix.
     *
     * @param prefix asked each time a path is written. It gives {@code pCreateInfo->} or {@code pRegions[2].}, and the
     *     dot may be left out.
     */
    public V detached(Supplier<String> prefix) {
        return make(Place.root(struct, false, prefix), 0, 0);
    }

    /** A new view with a cursor's parent, path and present address. It moves on its own; see {@link Cursor#as}. */
    public V over(Cursor cursor) {
        if (!cursor.place.type.name().equals(struct.name())) {
            throw new IllegalArgumentException("a " + cursor.place.type + " is not a " + struct);
        }
        return make(cursor.place, cursor.address, cursor.index);
    }

    public V cast(Cursor cursor) {
        return view.cast(cursor);
    }

    V make(Place place, long address, int element) {
        try {
            V made = constructor.newInstance(place);
            made.address = address;
            made.index = element;
            return made;
        } catch (ReflectiveOperationException e) {
            throw new LinkageError("cannot make a view of " + struct, e);
        }
    }

    @Override
    public String toString() {
        return struct.name();
    }
}

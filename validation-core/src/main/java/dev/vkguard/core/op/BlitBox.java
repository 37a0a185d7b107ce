package dev.vkguard.core.op;

import dev.vkguard.core.format.Axis;
import dev.vkguard.core.memory.Cursor;
import dev.vkguard.core.memory.Field;
import dev.vkguard.core.rule.Lowering;
import dev.vkguard.core.rule.Subject;

/** The two corners that bound one side of a blit's region. Either may be the lower one. */
public final class BlitBox extends Subject {
    private static final int AXES = 3;

    private final ImageLayers layers;
    private final Field[] corners = new Field[2 * AXES];
    private final int[] values = new int[2 * AXES];

    public BlitBox(Lowering lowering, ImageLayers layers, Cursor region) {
        super(lowering, layers.side());
        this.layers = layers;
        Field offsets = region.field(layers.side().prefix() + "Offsets");
        for (int i = 0; i < corners.length; i++) {
            corners[i] = offsets.at(i / AXES).dot(Axis.ALL.get(i % AXES).offsetName());
        }
    }

    public void load() {
        for (int i = 0; i < values.length; i++) {
            values[i] = corners[i].i32();
        }
    }

    public ImageLayers layers() {
        return layers;
    }

    public Field cornerField(int corner, Axis axis) {
        return corners[corner * AXES + axis.index()];
    }

    public long corner(int corner, Axis axis) {
        return values[corner * AXES + axis.index()];
    }

    public long start(Axis axis) {
        return Math.min(corner(0, axis), corner(1, axis));
    }

    public long length(Axis axis) {
        return Math.abs(corner(1, axis) - corner(0, axis));
    }
}

package dev.vkguard.core.op;

import dev.vkguard.core.format.Rotation;
import dev.vkguard.core.memory.Cursor;
import dev.vkguard.core.memory.Field;
import dev.vkguard.core.rule.Lowering;
import dev.vkguard.core.rule.Side;
import dev.vkguard.core.rule.Subject;
import org.jspecify.annotations.Nullable;

/** A {@code VkCopyCommandTransformInfoQCOM} that may be chained to a region. */
public final class Transform extends Subject {
    private final Cursor cursor;
    private final Field field;
    private final ImageUse image;
    private final ImageUse otherImage;
    private boolean present;

    /** A blit has two images, of which the source comes first. Other commands give their one image twice. */
    public Transform(Lowering lowering, Cursor region, ImageUse image, ImageUse otherImage) {
        super(lowering, Side.NONE);
        cursor = region.chained("VkCopyCommandTransformInfoQCOM");
        field = cursor.field("transform");
        this.image = image;
        this.otherImage = otherImage;
    }

    /** Looks in the region's chain, and checks the transform if there is one. */
    public void loadAndCheck() {
        present = cursor.findInChain();
        if (present) {
            check();
        }
    }

    public boolean isPresent() {
        return present;
    }

    /** The rotation; null if the transform is not one that copies allow. */
    public @Nullable Rotation rotation() {
        return present ? Rotation.of(field.i32()) : Rotation.NONE;
    }

    public Field field() {
        return field;
    }

    public ImageUse image() {
        return image;
    }

    public ImageUse otherImage() {
        return otherImage;
    }
}

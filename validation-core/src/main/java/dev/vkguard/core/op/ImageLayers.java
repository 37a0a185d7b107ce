package dev.vkguard.core.op;

import static dev.vkguard.core.registry.Vk.VK_REMAINING_ARRAY_LAYERS;
import static java.util.Objects.requireNonNull;

import dev.vkguard.core.format.Aspects;
import dev.vkguard.core.format.Axis;
import dev.vkguard.core.format.Format;
import dev.vkguard.core.format.Triple;
import dev.vkguard.core.memory.Field;
import dev.vkguard.core.resource.Image;
import dev.vkguard.core.resource.ImageInfo;
import dev.vkguard.core.resource.Subresources;
import dev.vkguard.core.rule.Lowering;
import dev.vkguard.core.rule.Subject;
import org.jspecify.annotations.Nullable;

/** A {@code VkImageSubresourceLayers}: the aspects, mip level and layers of an image that one region names. */
public final class ImageLayers extends Subject {
    private static final long REMAINING = Integer.toUnsignedLong(VK_REMAINING_ARRAY_LAYERS);

    private final ImageUse use;
    private final @Nullable LayoutClaim claim;
    private final Field field;
    private final Field aspectField;
    private final Field levelField;
    private final Field baseField;
    private final Field countField;
    private final boolean indirect;
    private final Subresources range = new Subresources();
    private final Triple size = new Triple();
    private @Nullable ImageLayers otherSide;
    private @Nullable ImageInfo loadedInfo;
    private @Nullable Format format;
    private int recordedLayout;
    private int aspects;
    private long level;
    private long base;
    private long given;
    private long count;
    private boolean levelExists;
    private boolean aspectsExist;
    private boolean hasSize;

    /** The claim is null where the layout was checked when the command was recorded. */
    public ImageLayers(Lowering lowering, ImageUse use, @Nullable LayoutClaim claim, Field field) {
        super(lowering, use.side());
        this.use = use;
        this.claim = claim;
        this.field = field;
        aspectField = field.dot("aspectMask");
        levelField = field.dot("mipLevel");
        baseField = field.dot("baseArrayLayer");
        countField = field.dot("layerCount");
        indirect = lowering.command().name().contains("Indirect");
    }

    @SuppressWarnings("ReferenceEquality") // Equal infos that are not the same only repeat the work.
    public void load() {
        ImageInfo info = use.info();
        int newAspects = aspectField.i32();
        long newLevel = levelField.u32();
        // The regions of a call, and the calls that follow, mostly stay in one mip level.
        if (info != loadedInfo || newAspects != aspects || newLevel != level) {
            loadLevel(info, newAspects, newLevel);
        }
        base = baseField.u32();
        given = countField.u32();
        count = given == REMAINING ? Math.max(0, (areSlices() ? size(Axis.Z) : info.arrayLayers()) - base) : given;
        use.addAspects(aspects);
    }

    private void loadLevel(ImageInfo info, int newAspects, long newLevel) {
        Format whole = use.format();
        loadedInfo = info;
        aspects = newAspects;
        level = newLevel;
        size.set(
                whole.mipSize(info.extent().width(), level, aspects, Axis.X),
                whole.mipSize(info.extent().height(), level, aspects, Axis.Y),
                whole.mipSize(info.extent().depth(), level, aspects, Axis.Z));
        levelExists = level < info.mipLevels();
        aspectsExist = aspects != 0
                && (aspects & ~whole.aspects()) == 0
                && (!whole.isMultiPlanar() || Integer.bitCount(aspects) == 1);
        hasSize = levelExists && (aspectsExist || !whole.isMultiPlanar());
        format = whole.ofAspect(aspects);
    }

    void setOtherSide(ImageLayers other) {
        otherSide = other;
    }

    /** Whether the other side of the copy is linear memory or a color aspect. */
    public boolean facesPlainData() {
        return otherSide == null || otherSide.aspectField.i32() == Aspects.COLOR;
    }

    public ImageUse use() {
        return use;
    }

    public Image image() {
        return use.image();
    }

    public ImageInfo info() {
        return use.info();
    }

    public LayoutClaim claim() {
        return requireNonNull(claim);
    }

    /** Gives the layout, for subresources that have no claim of their own. */
    public void setRecordedLayout(int layout) {
        recordedLayout = layout;
    }

    /** Whether the command says that the subresources are in a layout. */
    public boolean isInLayout(int layout) {
        return (claim == null ? recordedLayout : claim.layout()) == layout;
    }

    public Field field() {
        return field;
    }

    public Field aspectField() {
        return aspectField;
    }

    public Field levelField() {
        return levelField;
    }

    public Field baseField() {
        return baseField;
    }

    public Field countField() {
        return countField;
    }

    public int aspects() {
        return aspects;
    }

    public long level() {
        return level;
    }

    public long baseLayer() {
        return base;
    }

    /** The number of layers, with {@code VK_REMAINING_ARRAY_LAYERS} worked out. */
    public long layerCount() {
        return count;
    }

    public boolean isFirstLayerAlone() {
        return base == 0 && count == 1;
    }

    public boolean takesRemainingLayers() {
        return given == REMAINING;
    }

    /** Whether the layers stand for slices, as they do in an indirect copy to a 3D image. */
    public boolean areSlices() {
        return indirect && info().is3D();
    }

    public boolean levelExists() {
        return levelExists;
    }

    /** Whether the aspects are ones that the image has, and of a multi-planar image just one plane. */
    public boolean aspectsExist() {
        return aspectsExist;
    }

    /** Whether {@link #size} means anything. Rules that need it stay quiet otherwise. */
    public boolean hasSize() {
        return hasSize;
    }

    /** The texels along an axis of this mip level, and of this plane. */
    public long size(Axis axis) {
        return size.along(axis);
    }

    /** The format of the data: that of the plane, or of depth or stencil alone. */
    public Format format() {
        return requireNonNull(format);
    }

    /** The subresources, for looking up their layouts. */
    public Subresources range() {
        return areSlices() ? range.set(aspects, level, 1, 0, 1) : range.set(aspects, level, 1, base, count);
    }

    /** Copies out the members as the call gives them. */
    public void copyTo(Subresources members) {
        members.set(aspects, level, 1, base, given);
    }

    /** Names the mip level and plane for a message that goes on with the image. */
    public String describe() {
        return "mip " + level + (use.format().isMultiPlanar() ? " of plane " + Aspects.plane(aspects) : "");
    }
}

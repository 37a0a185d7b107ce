package dev.vkguard.core.resource;

import com.google.common.collect.RangeSet;
import com.google.common.collect.TreeRangeSet;
import dev.vkguard.core.math.Ranges;
import dev.vkguard.core.math.Unsigned;
import dev.vkguard.core.object.VulkanObject;
import java.util.HashSet;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** A buffer, image or tensor: something that is bound to memory. */
public abstract class Resource extends VulkanObject {
    /** Where a resource or one of its planes starts. The memory is null when it is bound to something unseen. */
    public record Binding(@Nullable Memory memory, long offset) {
        public static final Binding OPAQUE = new Binding(null, 0);
    }

    private static final int MAX_PLANES = 4;

    private final boolean isProtected;
    private final boolean sparse;
    private final @Nullable Binding[] bindings = new Binding[MAX_PLANES];
    private final long[] sizes = new long[MAX_PLANES];
    private final @Nullable Requirements[] requirements = new Requirements[MAX_PLANES];
    private final Traits traits;
    private @Nullable Set<Long> releases;
    private @Nullable RangeSet<Long> sparseBound;

    Resource(Identity identity, boolean isProtected, boolean sparse, Traits traits) {
        super(identity);
        this.traits = traits;
        this.isProtected = isProtected;
        this.sparse = sparse;
    }

    public final boolean isProtected() {
        return isProtected;
    }

    public final boolean isSparse() {
        return sparse;
    }

    public final Traits traits() {
        return traits;
    }

    /** What the driver has said about the memory of a disjoint plane, or with 0 of the whole resource. */
    public final @Nullable Requirements requirements(int plane) {
        return requirements[plane];
    }

    public final void setRequirements(int plane, Requirements answer) {
        requirements[plane] = answer;
    }

    /** Notes that a submitted barrier releases some of the resource from one queue family to another. */
    public final synchronized void markReleased(int from, int to) {
        if (releases == null) {
            releases = new HashSet<>();
        }
        releases.add((long) from << Integer.SIZE | Integer.toUnsignedLong(to));
    }

    public final synchronized boolean wasEverReleased(int from, int to) {
        return releases != null && releases.contains((long) from << Integer.SIZE | Integer.toUnsignedLong(to));
    }

    @Override
    protected final @Nullable VulkanObject findInParts(Predicate<VulkanObject> wanted) {
        for (Binding binding : bindings) {
            Memory memory = binding == null ? null : binding.memory();
            if (memory != null && wanted.test(memory)) {
                return memory;
            }
        }
        return null;
    }

    /** The binding of a disjoint plane, or with 0 that of the whole resource. Null if there is none. */
    public final @Nullable Binding binding(int plane) {
        return bindings[plane];
    }

    public final void bind(int plane, Binding binding) {
        bindings[plane] = binding;
        Memory memory = binding.memory();
        if (memory != null) {
            memory.attach(this);
        }
    }

    /** The bytes of memory that a plane or the whole resource takes, or 0 if that is unknown. */
    public final long memorySize(int plane) {
        return sizes[plane];
    }

    public final void setMemorySize(int plane, long size) {
        sizes[plane] = size;
    }

    final boolean mayOccupy(Memory memory, long offset, long bytes) {
        for (int plane = 0; plane < MAX_PLANES; plane++) {
            Binding binding = bindings[plane];
            if (binding != null && binding.memory() == memory) {
                long end = sizes[plane] == 0 ? Unsigned.OVERFLOW : Unsigned.add(binding.offset(), sizes[plane]);
                if (Unsigned.less(offset, end) && Unsigned.less(binding.offset(), Unsigned.add(offset, bytes))) {
                    return true;
                }
            }
        }
        return false;
    }

    /** Whether any part of this and any part of another resource are bound to one memory object. */
    public final boolean sharesMemoryWith(Resource other) {
        for (Binding mine : bindings) {
            for (int plane = 0; mine != null && mine.memory() != null && plane < MAX_PLANES; plane++) {
                Binding theirs = other.bindings[plane];
                if (theirs != null && theirs.memory() == mine.memory()) {
                    return true;
                }
            }
        }
        return false;
    }

    /** Notes a sparse bind or unbind, by offsets into the resource. */
    public final synchronized void bindSparse(long offset, long size, boolean bound) {
        if (sparseBound == null) {
            sparseBound = TreeRangeSet.create();
        }
        if (bound) {
            sparseBound.add(Ranges.of(offset, size));
        } else {
            sparseBound.remove(Ranges.of(offset, size));
        }
    }

    /** Whether sparse binds cover a range of the resource. */
    public final synchronized boolean isSparselyBound(long offset, long size) {
        return size == 0 || (sparseBound != null && sparseBound.encloses(Ranges.of(offset, size)));
    }

    public final synchronized boolean hasSparseBinds() {
        return sparseBound != null && !sparseBound.isEmpty();
    }

    @Override
    protected void onDestroy() {
        for (Binding binding : bindings) {
            Memory memory = binding == null ? null : binding.memory();
            if (memory != null) {
                memory.detach(this);
            }
        }
    }
}

package dev.vkguard.core.sync;

import static java.util.Objects.requireNonNull;

import dev.vkguard.core.memory.Field;
import dev.vkguard.core.object.VulkanObject;
import org.jspecify.annotations.Nullable;

/** One thing that a recorded command does. Ops are reused, and each kind uses only some of the fields. */
final class SyncOp extends Access {
    /** What an op does. */
    enum Kind {
        /** A transfer reads or writes the region. */
        ACCESS,
        /** A dependency on all memory. */
        BARRIER,
        /** The memory part of a dependency on the region. A {@link #BARRIER} has its execution part. */
        REGION_BARRIER,
        /** The same with a layout transition. */
        TRANSITION,
        SET_EVENT,
        RESET_EVENT,
        /** Limits the barriers after it, up to the end of its unit, to what an event has captured. */
        WAIT_EVENT,
        /** Accesses that are not modelled may happen in the stages. */
        UNMODELLED,
        /** The region is an attachment, which a render pass may write and transition. */
        ATTACH,
        /** A command of which too little is known may have ordered anything. */
        FORGET,
        /** Runs a secondary command buffer. */
        EXECUTE
    }

    Kind kind = Kind.ACCESS;

    /** The ops of a unit happen at once: its accesses do not race, and its barriers form no chain. */
    boolean endsUnit;

    /** The stage of an access, or the stages of an event or of unmodelled work. */
    long stages;

    /** The stages that a barrier's first scope needs in order to cover the access. */
    long scope;

    @Nullable
    VulkanObject event;

    SyncOps.@Nullable Snapshot secondary;

    private @Nullable Dependency dependency;
    private @Nullable Field field;
    private int element;

    Dependency dependency() {
        if (dependency == null) {
            dependency = new Dependency();
        }
        return dependency;
    }

    /** Says where the region is in the call's arguments: at a field, or in the array element that holds it. */
    void locate(Field newField) {
        if (field != newField) {
            field = newField;
        }
        element = newField.element();
    }

    String location() {
        String path = requireNonNull(field).in(element);
        int index = path.lastIndexOf(']');
        return index < 0 ? path : path.substring(0, index + 1);
    }
}

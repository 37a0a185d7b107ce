package dev.vkguard.core.sync;

/** The kinds of hazard, under the ids that the Khronos layer has made familiar. */
public enum Hazard {
    READ_AFTER_WRITE(
            "A transfer reads what an earlier command on its queue wrote. That needs a barrier which makes the write"
                    + " available, and visible to the read."),
    WRITE_AFTER_READ(
            "A transfer or layout transition overwrites what an earlier command on its queue read. That needs a barrier"
                    + " which makes it wait for the read; access masks are not needed."),
    WRITE_AFTER_WRITE(
            "A transfer or layout transition overwrites what an earlier command on its queue wrote. That needs a"
                    + " barrier which makes the first write available, and visible to the second."),
    READ_RACING_WRITE(
            "A transfer reads what a command on another queue writes. That needs a semaphore or a wait on the host"
                    + " between the two."),
    WRITE_RACING_READ(
            "A transfer or layout transition overwrites what a command on another queue reads. That needs a semaphore"
                    + " or a wait on the host between the two."),
    WRITE_RACING_WRITE(
            "A transfer or layout transition writes what a command on another queue writes too. That needs a semaphore"
                    + " or a wait on the host between the two.");

    private final String summary;

    Hazard(String summary) {
        this.summary = summary;
    }

    static Hazard between(Access earlier, Access later, boolean racing) {
        if (!later.writes()) {
            return racing ? READ_RACING_WRITE : READ_AFTER_WRITE;
        }
        if (!earlier.writes()) {
            return racing ? WRITE_RACING_READ : WRITE_AFTER_READ;
        }
        return racing ? WRITE_RACING_WRITE : WRITE_AFTER_WRITE;
    }

    /** The id of its findings, such as {@code SYNC-HAZARD-READ-AFTER-WRITE}. */
    public String id() {
        return "SYNC-HAZARD-" + name().replace('_', '-');
    }

    /** What it means and what it needs, in a sentence or two. */
    public String summary() {
        return summary;
    }
}

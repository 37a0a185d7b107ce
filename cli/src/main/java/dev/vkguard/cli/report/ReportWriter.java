package dev.vkguard.cli.report;

import java.io.IOException;

/** Writes the results of a run in one format. */
public interface ReportWriter {
    /** Does slow work ahead of {@link #add}, on the thread that checked the file. */
    default void prepare(FileResult result) {}

    /** Takes the next file, in the order in which files are listed. */
    void add(FileResult result) throws IOException;

    /** Ends the report. */
    void finish(Totals totals) throws IOException;
}

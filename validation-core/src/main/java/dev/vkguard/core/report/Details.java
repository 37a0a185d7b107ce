package dev.vkguard.core.report;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.List;

/** What a finding has to say beyond its one sentence. */
public interface Details {
    /** The lines for people. */
    List<String> lines();

    /** Adds fields to the finding's JSON object. */
    void write(JsonGenerator json) throws IOException;
}

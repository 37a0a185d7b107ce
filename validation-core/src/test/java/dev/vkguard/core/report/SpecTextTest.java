package dev.vkguard.core.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SpecTextTest {
    @TempDir
    Path sdk;

    private SpecText installed(String content) throws IOException {
        Path registry = Files.createDirectories(sdk.resolve("share/vulkan/registry"));
        Files.writeString(registry.resolve("validusage.json"), content);
        return SpecText.find(Map.of("VULKAN_SDK", sdk.toString()));
    }

    @Test
    void quotesASentenceAsPlainText() throws IOException {
        SpecText spec = installed("""
                {"version info": {"schema version": 2, "api version": "1.3.9"}, "validation": {"a": {"core": [
                  {"vuid": "VUID-a-b-00001", "text": "first"},
                  {"vuid": "VUID-a-b-0000", "text": " <code>x</code> is &lt; 2 × y&#8217;s\\n{size}"}]}}}
                """);

        assertThat(spec.quote("VUID-a-b-0000")).contains(new SpecText.Quote("1.3.9", "x is < 2 × y’s {size}"));
        assertThat(spec.quote("VUID-a-b-00002")).isEmpty();
    }

    @Test
    void aDamagedFileQuotesNothing() throws IOException {
        assertThat(installed("{\"vuid\": \"VUID-a-b-00001\", \"te").quote("VUID-a-b-00001"))
                .isEmpty();
    }
}

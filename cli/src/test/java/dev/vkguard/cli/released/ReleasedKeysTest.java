package dev.vkguard.cli.released;

import static dev.vkguard.cli.testing.Ran.vkguard;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.vkguard.VkGuard;
import dev.vkguard.api.ReportFormat;
import dev.vkguard.cli.testing.Ran;
import dev.vkguard.core.report.SpecText;
import dev.vkguard.core.testing.Needs;
import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.w3c.dom.Element;
import org.w3c.dom.Node;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;

/** Every report keeps its released keys, each in its place and with its type. */
class ReleasedKeysTest {
    private static final String VUID = "VUID-vkCmdCopyBuffer-size-00116";
    private static final Path RECORDING = Released.file("recording.jsonl");

    /** The keys inside these are Vulkan's names. */
    private static final Pattern OPAQUE = Pattern.compile("\\.(function\\.args|arguments)$");

    @TempDir
    Path folder;

    private final Set<String> keys = new TreeSet<>();

    @Test
    void ofCheck() throws IOException, ParserConfigurationException, SAXException {
        Path unreadable = folder.resolve("absent.gfxr");
        Path baseline = folder.resolve("baseline");
        add("json", vkguard("check", "--format=json", RECORDING).out());
        add("sarif", vkguard("check", "--format=sarif", RECORDING, unreadable).out());
        vkguard("check", "--write-baseline", baseline, RECORDING);
        add("baseline", Files.readString(baseline));
        String xml = vkguard("check", "--format=junit", RECORDING, unreadable).out();
        add(
                "junit ",
                DocumentBuilderFactory.newInstance()
                        .newDocumentBuilder()
                        .parse(new InputSource(new StringReader(xml)))
                        .getDocumentElement());
        Released.assertKept("keys-of-check.txt", keys);
    }

    @Test
    void ofALiveProgram() throws IOException {
        Path log = folder.resolve("log");
        Path recording = folder.resolve("recording");
        FaultyProgram.run(
                VkGuard.builder()
                        .format(ReportFormat.JSON)
                        .log(log)
                        .stacks(true)
                        .record(recording),
                FaultyProgram::makeMistakes);
        add("json", Files.readString(log));
        add("recording", Files.readString(recording));
        FaultyProgram.run(
                VkGuard.builder()
                        .format(ReportFormat.JSON)
                        .log(log)
                        .stacks(true)
                        .breadcrumbs(true)
                        .loseDeviceAt(1),
                FaultyProgram::submitNestedWork);
        add("json", Files.readString(log));
        Released.assertKept("keys-of-live.txt", keys);
    }

    @Test
    void ofRulesAndExplain() throws IOException {
        add(
                "rules",
                vkguard("rules", "--format=json", "VkBufferImageCopy-*", "vkCmdCopyBufferToImage-*")
                        .out());
        add("explain", vkguard("explain", "--format=json", VUID).out());
        keys.removeIf(key -> key.startsWith("explain .spec"));
        Released.assertKept("keys-of-rules.txt", keys);
    }

    @Test
    void ofTheSpecsSentence() {
        Needs.that(SpecText.installed().quote(VUID).isPresent(), "validusage.json (Debian package libvulkan-dev)");
        add("explain", vkguard("explain", "--format=json", VUID).out());
        assertThat(keys).contains("explain .spec STRING", "explain .specVersion STRING");
    }

    private void add(String report, String text) {
        Ran.json(text).forEach(value -> add(report + " ", value));
    }

    private void add(String path, JsonNode value) {
        if (value.isArray()) {
            value.forEach(element -> add(path + "[]", element));
        } else if (value.isObject() && !OPAQUE.matcher(path).find()) {
            value.properties().forEach(member -> add(path + "." + member.getKey(), member.getValue()));
        } else {
            keys.add(path + " " + value.getNodeType());
        }
    }

    private void add(String parent, Element element) {
        String path = parent + "/" + element.getTagName();
        keys.add(path);
        for (int i = 0; i < element.getAttributes().getLength(); i++) {
            keys.add(path + "/@" + element.getAttributes().item(i).getNodeName());
        }
        for (Node child = element.getFirstChild(); child != null; child = child.getNextSibling()) {
            if (child instanceof Element inner) {
                add(path, inner);
            }
        }
    }
}

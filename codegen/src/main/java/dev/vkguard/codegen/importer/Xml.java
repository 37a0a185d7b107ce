package dev.vkguard.codegen.importer;

import com.google.common.base.Splitter;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import javax.xml.XMLConstants;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.w3c.dom.Element;
import org.w3c.dom.Node;
import org.xml.sax.SAXException;

/** An element of {@code vk.xml}. Children that belong to another API, such as Vulkan SC, are hidden. */
record Xml(Element element) {
    static Xml read(Path file) throws IOException {
        try (InputStream in = Files.newInputStream(file)) {
            DocumentBuilderFactory factory = DocumentBuilderFactory.newInstance();
            factory.setAttribute(XMLConstants.ACCESS_EXTERNAL_DTD, "");
            return new Xml(factory.newDocumentBuilder().parse(in).getDocumentElement());
        } catch (ParserConfigurationException | SAXException e) {
            throw new IOException(file + " is not XML: " + e.getMessage(), e);
        }
    }

    /** The attribute, or an empty string. */
    String get(String attribute) {
        return element.getAttribute(attribute);
    }

    boolean has(String attribute) {
        return element.hasAttribute(attribute);
    }

    List<String> list(String attribute) {
        return Splitter.on(',').omitEmptyStrings().splitToList(get(attribute));
    }

    List<Xml> children(String tag) {
        List<Xml> children = new ArrayList<>();
        for (Node node = element.getFirstChild(); node != null; node = node.getNextSibling()) {
            if (node instanceof Element child && child.getTagName().equals(tag)) {
                Xml xml = new Xml(child);
                if (!xml.has("api") || xml.list("api").contains("vulkan")) {
                    children.add(xml);
                }
            }
        }
        return children;
    }

    Xml child(String tag) {
        return children(tag).stream()
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException("<" + element.getTagName() + "> has no <" + tag + ">"));
    }

    /** The name, wherever this kind of element keeps it. */
    String name() {
        if (has("name")) {
            return get("name");
        }
        return (children("proto").isEmpty() ? this : child("proto"))
                .child("name")
                .text();
    }

    /** The C text of the element, without comments. */
    String text() {
        StringBuilder text = new StringBuilder();
        for (Node node = element.getFirstChild(); node != null; node = node.getNextSibling()) {
            if (!node.getNodeName().equals("comment")) {
                text.append(node.getTextContent());
            }
        }
        return text.toString();
    }
}

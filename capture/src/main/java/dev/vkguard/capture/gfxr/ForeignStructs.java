package dev.vkguard.capture.gfxr;

import dev.vkguard.capture.play.LostCallException;
import java.io.IOException;
import java.util.List;
import java.util.Map;

/** Steps over the structs of video codecs and of Windows. No rule reads them, but nothing says where they end. */
final class ForeignStructs {
    private static final Map<String, List<String>> PARTS = Rows.read("foreign-structs.txt");

    private ForeignStructs() {}

    /** Steps over the elements behind a pointer. */
    static void skip(Bytes in, Pointee pointee, String type) throws IOException {
        for (long left = pointee.present(in); left > 0; left--) {
            List<String> parts = PARTS.get(type);
            if (parts == null) {
                throw new LostCallException("vkguard does not know how a " + type + " is encoded");
            }
            for (String part : parts) {
                skipPart(in, part);
            }
        }
    }

    private static void skipPart(Bytes in, String part) throws IOException {
        if (!part.startsWith("*")) {
            in.take(Integer.parseInt(part));
        } else if (Character.isDigit(part.charAt(1))) {
            Pointee.read(in).take(in, Integer.parseInt(part.substring(1)));
        } else {
            skip(in, Pointee.read(in), part.substring(1));
        }
    }
}

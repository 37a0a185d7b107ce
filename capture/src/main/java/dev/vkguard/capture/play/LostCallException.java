package dev.vkguard.capture.play;

import java.io.IOException;

/** A call is sound as far as can be told, but uses something that vkguard does not know and cannot step over. */
public final class LostCallException extends IOException {
    private static final long serialVersionUID = 1;

    public LostCallException(String reason) {
        super(reason);
    }
}

package dev.vkguard.capture.play;

import java.io.IOException;

/** A capture is damaged, or passes one of the {@link Limits}. The message is for the user. */
public final class DamageException extends IOException {
    private static final long serialVersionUID = 1;

    public DamageException(String message) {
        super(message);
    }

    /** The same damage, with the place in which it was found in front. */
    public DamageException in(Object place) {
        return new DamageException(place + ": " + getMessage());
    }
}

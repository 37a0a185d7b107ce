package dev.vkguard.emulator.resource;

import com.google.errorprone.annotations.FormatMethod;
import java.util.Locale;

/** An invalid command would reach outside its resources, or names something that does not exist. */
public final class DeviceFault extends RuntimeException {
    private static final long serialVersionUID = 1;

    @FormatMethod
    public DeviceFault(String format, Object... arguments) {
        super(String.format(Locale.ROOT, format, arguments));
    }
}

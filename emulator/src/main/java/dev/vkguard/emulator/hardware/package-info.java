/** What the emulated GPU says of itself: a profile, with a built-in desktop GPU behind it. */
@NullMarked
package dev.vkguard.emulator.hardware;

import org.jspecify.annotations.NullMarked;

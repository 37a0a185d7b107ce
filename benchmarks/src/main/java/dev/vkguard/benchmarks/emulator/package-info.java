/** How fast the emulator moves bytes: copies beside {@code memcpy}, and blits beside lavapipe. */
@NullMarked
package dev.vkguard.benchmarks.emulator;

import org.jspecify.annotations.NullMarked;

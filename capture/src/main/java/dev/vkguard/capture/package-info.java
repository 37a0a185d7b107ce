/** Opens a capture, tells its format by its content, and plays its calls through an engine. */
@NullMarked
package dev.vkguard.capture;

import org.jspecify.annotations.NullMarked;

/** Rules about buffers and device addresses. */
@NullMarked
package dev.vkguard.rules.copy.buffer;

import org.jspecify.annotations.NullMarked;

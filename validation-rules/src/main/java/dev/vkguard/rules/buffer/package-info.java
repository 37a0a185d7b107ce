/** Rules about buffers and device addresses. */
@NullMarked
package dev.vkguard.rules.buffer;

import org.jspecify.annotations.NullMarked;

/** Render passes and framebuffers, as far as layouts and hazards depend on them. */
@NullMarked
package dev.vkguard.core.renderpass;

import org.jspecify.annotations.NullMarked;

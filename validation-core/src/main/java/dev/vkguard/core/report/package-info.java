/** Findings on their way to the user: muting, counting, listeners, and the text and JSON forms. */
@NullMarked
package dev.vkguard.core.report;

import org.jspecify.annotations.NullMarked;

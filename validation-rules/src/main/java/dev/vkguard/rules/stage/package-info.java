/** The pipeline stages that markers and barriers name. */
@NullMarked
package dev.vkguard.rules.stage;

import org.jspecify.annotations.NullMarked;

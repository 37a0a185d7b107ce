/** The {@code vkguard} command. */
@NullMarked
package dev.vkguard.cli;

import org.jspecify.annotations.NullMarked;

/** The life cycle of command buffers, from their recording to their submit. */
@NullMarked
package dev.vkguard.rules.commands;

import org.jspecify.annotations.NullMarked;

/** The one set of settings that serves the builder, the command line, system properties and variables. */
@NullMarked
package dev.vkguard.core.settings;

import org.jspecify.annotations.NullMarked;

/** {@code vkguard check}: finds captures, and checks them side by side. */
@NullMarked
package dev.vkguard.cli.check;

import org.jspecify.annotations.NullMarked;

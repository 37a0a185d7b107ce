/** {@code vkguard run}. */
@NullMarked
package dev.vkguard.cli.run;

import org.jspecify.annotations.NullMarked;

/** The report formats of {@code vkguard check}. */
@NullMarked
package dev.vkguard.cli.report;

import org.jspecify.annotations.NullMarked;

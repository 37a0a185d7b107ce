/** The command that measures what validation costs. */
@NullMarked
package dev.vkguard.benchmarks;

import org.jspecify.annotations.NullMarked;

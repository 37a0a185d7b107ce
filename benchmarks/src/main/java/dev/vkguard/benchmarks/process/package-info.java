/** Measurements of whole processes: start-up, and long runs. */
@NullMarked
package dev.vkguard.benchmarks.process;

import org.jspecify.annotations.NullMarked;

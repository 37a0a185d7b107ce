/** JMH benchmarks of single calls and whole frames, and the tables that compare them. */
@NullMarked
package dev.vkguard.benchmarks.calls;

import org.jspecify.annotations.NullMarked;

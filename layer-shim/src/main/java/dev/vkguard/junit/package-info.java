/** Runs JUnit 5 tests under vkguard. Start at {@link dev.vkguard.junit.WithVkGuard}. */
@NullMarked
package dev.vkguard.junit;

import org.jspecify.annotations.NullMarked;

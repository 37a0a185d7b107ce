/** Subjects that the rules of several packages build on. */
@NullMarked
package dev.vkguard.rules.common;

import org.jspecify.annotations.NullMarked;

/** The subjects that rules are written against: the parts of an operation, the same for each spelling of its command. */
@NullMarked
package dev.vkguard.core.op;

import org.jspecify.annotations.NullMarked;

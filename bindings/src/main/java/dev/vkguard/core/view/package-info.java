/** A generated, typed view of each struct and union, and of the arguments of each command. */
@NullMarked
package dev.vkguard.core.view;

import org.jspecify.annotations.NullMarked;

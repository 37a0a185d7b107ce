/** Reads text files as editors and shells save them. */
@NullMarked
package dev.vkguard.core.text;

import org.jspecify.annotations.NullMarked;

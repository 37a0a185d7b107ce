/** The rules of the Copy Commands chapter, in a package for each subject. */
@NullMarked
package dev.vkguard.rules.copy;

import org.jspecify.annotations.NullMarked;

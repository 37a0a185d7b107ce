/** The rules, with a package for each subject. */
@NullMarked
package dev.vkguard.rules;

import org.jspecify.annotations.NullMarked;

/** Query pools. */
@NullMarked
package dev.vkguard.rules.query;

import org.jspecify.annotations.NullMarked;

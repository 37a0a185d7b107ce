/** Rules about the resources that a copy uses: how they were made, bound and protected. */
@NullMarked
package dev.vkguard.rules.copy.use;

import org.jspecify.annotations.NullMarked;

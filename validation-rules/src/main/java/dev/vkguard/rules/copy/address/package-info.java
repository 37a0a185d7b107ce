/** Rules about device addresses, given directly or read from an indirect array. */
@NullMarked
package dev.vkguard.rules.copy.address;

import org.jspecify.annotations.NullMarked;

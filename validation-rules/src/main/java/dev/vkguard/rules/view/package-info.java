/** Image views and buffer views. */
@NullMarked
package dev.vkguard.rules.view;

import org.jspecify.annotations.NullMarked;

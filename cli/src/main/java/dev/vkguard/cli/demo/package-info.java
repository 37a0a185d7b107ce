/** {@code vkguard demo}: an ordinary LWJGL program, with mistakes. */
@NullMarked
package dev.vkguard.cli.demo;

import org.jspecify.annotations.NullMarked;

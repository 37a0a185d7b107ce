/** Turns {@code vk.xml} and {@code validusage.json} into the tables in {@code registry/}. */
@NullMarked
package dev.vkguard.codegen.importer;

import org.jspecify.annotations.NullMarked;

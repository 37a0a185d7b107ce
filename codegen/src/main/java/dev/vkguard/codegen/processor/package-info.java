/** Annotation processors that generate Java from the registry tables and the rule declarations. */
@NullMarked
package dev.vkguard.codegen.processor;

import org.jspecify.annotations.NullMarked;

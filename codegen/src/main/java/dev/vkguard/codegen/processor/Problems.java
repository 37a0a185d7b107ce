package dev.vkguard.codegen.processor;

import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.Element;
import javax.tools.Diagnostic;

/** Turns what is wrong with a declaration into a compiler error that points at it. */
final class Problems {
    private Problems() {}

    /** Does some work, in which an {@link IllegalArgumentException} is the element's fault. */
    static void of(Element element, ProcessingEnvironment environment, Runnable work) {
        try {
            work.run();
        } catch (IllegalArgumentException e) {
            environment.getMessager().printMessage(Diagnostic.Kind.ERROR, String.valueOf(e.getMessage()), element);
        }
    }
}

package org.temporalinfluence.execution;

/** The caller's view of a running job. */
public interface Monitor {
    Monitor NONE = new Monitor() {};

    /** Throws to stop the job. Called often, from any of its threads. */
    default void checkCancelled() {}

    /** Called from the thread that started the job, whenever the phase or its percentage changes. */
    default void progress(String phase, int percent) {}
}

package org.sinrlab.engine.procedure;

import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.sinrlab.engine.algorithm.Message;

/**
 * Rounds that lie in one innermost part of a procedure, and what all stations share in them.
 *
 * @param from the first of the rounds
 * @param to the round after the last
 * @param hearing see {@link Procedure#hearingAt}
 * @param speech see {@link Procedure#speechAt}
 */
record Stretch<S>(
    long from,
    long to,
    @Nullable Hearing<S> hearing,
    @Nullable Function<? super S, ? extends Message> speech) {}

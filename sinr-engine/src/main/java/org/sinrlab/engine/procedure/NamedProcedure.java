package org.sinrlab.engine.procedure;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** See {@link Procedure#named}. */
final class NamedProcedure<S> extends AnnotatedProcedure<S> {
  private final String name;

  NamedProcedure(Procedure<S> body, String name) {
    super(body);
    this.name = name;
  }

  @Override
  @Nullable Hearing<S> hearingAt(long round) {
    return body.hearingAt(round);
  }

  @Override
  long nextListening(S state, long from, long limit) {
    return body.nextListening(state, from, limit);
  }

  @Override
  List<String> namesAt(long round) {
    return Stream.concat(
            Stream.of(name).filter(text -> !text.isEmpty()), body.namesAt(round).stream())
        .toList();
  }
}

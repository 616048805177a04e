package org.sinrlab.engine.procedure;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sinrlab.engine.algorithm.Message;
import org.sinrlab.model.Station;

/** See {@link Procedure#on} and {@link Procedure#named}. */
final class Focus<T, S> extends Procedure<T> {
  private final Procedure<S> body;
  private final Function<? super T, ? extends S> part;
  private final String name;

  Focus(Procedure<S> body, Function<? super T, ? extends S> part, String name) {

    super(body.length());
    this.body = body;
    this.part = part;
    this.name = name;
  }

  @Override
  long next(T state, long from) {
    return body.next(part.apply(state), from);
  }

  @Override
  void computeAt(T state, long boundary) {
    body.computeAt(part.apply(state), boundary);
  }

  @Override
  @Nullable Message transmitAt(T state, long round) {
    return body.transmitAt(part.apply(state), round);
  }

  @Override
  boolean hearAt(T state, long round, Station sender, Message message) {
    return body.hearAt(part.apply(state), round, sender, message);
  }

  @Override
  List<String> namesAt(long round) {
    return Stream.concat(
            Stream.of(name).filter(text -> !text.isEmpty()), body.namesAt(round).stream())
        .toList();
  }
}

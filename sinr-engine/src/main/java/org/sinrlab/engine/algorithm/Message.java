package org.sinrlab.engine.algorithm;

/**
 * What a station transmits. Every message also carries the round and the sender's ID and position,
 * and in a broadcast the payload, if the sender has it.
 *
 * <p>All receivers get the same object, so it must be immutable; records are best. The engine
 * refuses a class with a field that is an array or is not final. It does not look deeper.
 */
public interface Message {
  /** A message with nothing more to say. */
  Message PLAIN = PlainMessage.PLAIN;
}

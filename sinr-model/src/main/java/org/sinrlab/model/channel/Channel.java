package org.sinrlab.model.channel;

/**
 * The medium of one network: it turns a round's transmitters into receptions.
 *
 * <p>A channel may keep scratch space, so each thread needs its own.
 */
@FunctionalInterface
public interface Channel {
  /**
   * Decides who hears whom. A transmitter hears nothing, and a listener hears at most one sender.
   *
   * @param round the round's number, for channels that vary in time
   * @param transmitters distinct station indices, in any order; the array is not changed
   */
  Receptions deliver(long round, int... transmitters);
}

package org.sinrlab.lowerbounds.falsify;

import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * All that {@link Falsifier#investigate} has learnt.
 *
 * @param finding what {@link Falsifier#refute} would say of it
 * @param options what the search chose for the finding's run besides the network and the seed
 * @param refutation the finding's failure as evidence
 * @param suspicions evidence that falls short of a refutation
 * @param worstRate where luck has a part, the failure rate that came nearest to its tolerance
 * @param cutOffs what became of the runs that were cut off, for people; empty if none was examined
 * @param growth what scaling up has shown; it has no rungs unless that was asked for
 * @param varied the options that were searched besides the network, each with its range in words
 * @param heldFixed those that were not, each with its value
 */
public record Investigation(
    Finding finding,
    Map<String, String> options,
    Optional<Evidence> refutation,
    List<Evidence> suspicions,
    Optional<FailureRate> worstRate,
    String cutOffs,
    Growth growth,
    Map<String, String> varied,
    Map<String, String> heldFixed) {
  /** The word with which {@link #cutOffs} begins if a stall could not be told from slowness. */
  public static final String UNDECIDED = "undecided";
}

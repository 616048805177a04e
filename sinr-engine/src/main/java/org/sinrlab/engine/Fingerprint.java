package org.sinrlab.engine;

import java.nio.ByteBuffer;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import org.sinrlab.model.Deployment;
import org.sinrlab.model.channel.Receptions;

/**
 * SHA-256 over big-endian 64-bit numbers. For each round with a transmission: the round, the count
 * and IDs of the transmitters, then the count and (receiver, sender) IDs of the receptions, all in
 * order of ID. Published results quote it, so this must never change.
 */
final class Fingerprint {
  private static final int SHOWN_BYTES = 8;

  private final Deployment deployment;
  private final MessageDigest digest;
  private final ByteBuffer buffer = ByteBuffer.allocate(8192);

  Fingerprint(Deployment deployment) {
    this.deployment = deployment;
    try {
      digest = MessageDigest.getInstance("SHA-256");
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("every Java platform has SHA-256", e);
    }
  }

  void add(long round, int[] transmitters, Receptions receptions) {
    put(round);
    put(transmitters.length);
    for (int transmitter : transmitters) {
      put(deployment.id(transmitter));
    }
    put(receptions.size());
    for (int k = 0; k < receptions.size(); k++) {
      put(deployment.id(receptions.receiver(k)));
      put(deployment.id(receptions.sender(k)));
    }
  }

  String finish() {
    digest.update(buffer.flip());
    return HexFormat.of().formatHex(digest.digest(), 0, SHOWN_BYTES);
  }

  private void put(long value) {
    if (!buffer.hasRemaining()) {
      digest.update(buffer.flip());
      buffer.clear();
    }
    buffer.putLong(value);
  }
}

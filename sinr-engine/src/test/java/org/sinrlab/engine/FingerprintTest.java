package org.sinrlab.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.ByteBuffer;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.LongStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sinrlab.model.Deployment;
import org.sinrlab.model.Station;
import org.sinrlab.model.channel.Receptions;

class FingerprintTest {
  @ParameterizedTest
  @ValueSource(ints = {0, 3, 20_000})
  void isTheHashOfAllRoundsInOrderHoweverManyBatchesTheyFill(int rounds)
      throws NoSuchAlgorithmException {
    Deployment deployment =
        Deployment.of(
            LongStream.rangeClosed(1, 50).mapToObj(id -> new Station(7 * id, id, 0)).toList());
    Fingerprint fingerprint = new Fingerprint(deployment);
    ByteBuffer expected = ByteBuffer.allocate(800 * rounds);
    for (int round = 1; round <= rounds; round++) {
      Receptions.Builder heard = new Receptions.Builder();
      expected.putLong(round).putLong(1).putLong(7).putLong(round % 48);
      for (int receiver = 1; receiver <= round % 48; receiver++) {
        heard.add(receiver, 0);
        expected.putLong(7L * (receiver + 1)).putLong(7);
      }
      fingerprint.add(
          round,
          new Exchange(
              new int[] {0},
              null,
              heard.build(),
              Exchange.NOBODY,
              Exchange.NOBODY,
              List.of(),
              Receptions.NONE));
    }
    MessageDigest digest = MessageDigest.getInstance("SHA-256");
    digest.update(expected.flip());
    assertThat(fingerprint.finish()).isEqualTo(HexFormat.of().formatHex(digest.digest(), 0, 8));
  }
}

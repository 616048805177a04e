package org.sinrlab.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sinrlab.model.Deployment;
import org.sinrlab.model.InputException;
import org.sinrlab.model.channel.Link;
import org.sinrlab.model.links.Gains;

class LinkFilesTest extends FileFixture {
  private final LinkFiles reader = new LinkFiles(warnings::add);

  private Path file(String content) throws IOException {
    return Files.writeString(folder.resolve("input"), content.replace('¶', '\n'));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "0,1,-60¶1,0,-70",
        "0 1 -60,0¶1 0 -70 # weak",
        "gain\t0\t1\t-60¶noise\t0\t-105\t4¶gain\t1\t0\t-70",
        "Gains from one to all¶RSSI (dBm);To;From¶-60,0;1;0¶;;¶-70 dBm;0;1.0e+00",
        "a,b,value¶00,1,-60¶1,0.0,-70¶1,1,0¶1,2,",
        "{\"channels\": [11, 12]}¶datetime,src,dst,channel,mean_rssi,pdr¶t,0,1,11,-55,1¶t,0,1,12,-65,1¶t,1,0,11,-70,1¶t,1,2,11,,0"
      })
  void everySpellingGivesTheSameGains(String content) throws IOException {
    Gains gains = reader.gains(file(content), -90, null);
    assertThat(gains.names()).containsExactly("0", "1");
    assertThat(List.of(gains.strength(0, 1), gains.strength(1, 0))).containsExactly(1000.0, 100.0);
  }

  @Test
  void repeatsFrequenciesAndUnlistedPairsAreMentioned() throws IOException {
    Path path = file("src,dst,channel,rssi¶a,b,11,-60¶a,b,12,-80¶a,c,12,-80");
    assertThat(reader.gains(path, -90, null).strength(0, 1)).isEqualTo(100);
    assertWarned("1 pair(s) are repeated, and each gets the mean of its values in dB, over all 2");
    assertWarned("4 of the 6 directed pairs are unlisted and count as no interference");
    assertThat(reader.gains(path, -90, "11").strength(0, 1)).isEqualTo(1000);
    assertThatThrownBy(() -> reader.gains(path, -90, "13"))
        .hasMessageContaining("there are 11, 12");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "1,2,-60¶2,1,loud | line 2, column 3: 'loud' is not a number of dB",
        "gain 0 1 -60¶gain 1 -70 | line 2, column 3: the row has 2 field(s)",
        "1,2.5,3.5 | line 1, column 2: '2.5' cannot be the ID",
        "from,to,path loss¶1,2,60 | 'path loss' holds no signal strength",
        "from,to,rssi1,rssi2¶1,2,-60,-61 | could be the gain",
        "#REF!,2,-60¶2,1,-60 | line 1, column 1: '#REF!,2,-60' starts with a spreadsheet's error",
        "sender,receiver,gain | found no gains"
      })
  void doubtfulGainsAreRefused(String content, String message) {
    assertThatThrownBy(() -> reader.gains(file(content), -90, null))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }

  @Test
  void aWordAmongNumberedStationsIsMentioned() throws IOException {
    reader.gains(file("1,2,-60¶2,3,-60¶3,NaN,-60"), -90, null);
    assertWarned("taken as stations too: 'NaN'");
  }

  @Test
  void linksGoByIdOrElseByLabel() throws IOException {
    Deployment stations = read("id,x,y\n0,0,0\n1,1,0\n2,2,0\n").deployment();
    assertThat(reader.links(file("receiver,sender,note¶1,3,far¶2,1,"), stations))
        .containsExactly(new Link(2, 0), new Link(0, 1));
    assertThat(reader.links(file("0 1¶2 1"), stations))
        .containsExactly(new Link(0, 1), new Link(2, 1));
    assertThat(warnings).noneMatch(warning -> warning.contains("taken as IDs"));
    assertThat(reader.links(file("1,2"), stations)).containsExactly(new Link(0, 1));
    assertWarned("taken as IDs");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "98,99¶1,2 | line 1, column 1: '98' is not the ID",
        "sender,receiver¶1,2¶2,x | line 3, column 2: 'x' is not the ID",
        "1,2¶2,1¶1,2 | line 3, column 1: the link from station 1 to station 2 is repeated from line 1",
        "2,2 | the link from station 2 to station 2 needs two different stations",
        "1¶1,2 | line 1, column 2: the row has 1 field(s)"
      })
  void aBadLinkIsNamed(String content, String message) throws IOException {
    Deployment stations = read("id,x,y\n1,0,0\n2,1,0\n").deployment();
    assertThatThrownBy(() -> reader.links(file(content), stations))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }
}

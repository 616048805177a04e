package org.sinrlab.formats;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sinrlab.model.Network;
import org.sinrlab.model.Point;

/** What the files of simulators and graph editors hold beside plain positions. */
class SimulatorFilesTest extends FileFixture {
  private static final String TWO_NODES =
      "$node_(0) set X_ 0\n$node_(0) set Y_ 0\n$node_(1) set X_ 3\n$node_(1) set Y_ 4\n";

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "for {set i 2} {$i < 9} {incr i} {~  $node_($i) set X_ [expr $i * 10]~} | sets in a loop, in line 6",
        "for {set i 2} {$i < 9} {incr i} { $node_($i) set X_ 5; $node_($i) set Y_ 5 } | sets in a loop, in line 5",
        "foreach n $all {~  $n set X_ 5~  $n set Y_ 6~} | sets in a loop, in lines 6 and 7",
        "proc put {n} { if {1} { $n set X_ 5 ; $n set Y_ 6 } } | sets in a loop, in line 5",
        "$sink set X_ $val(x)~$sink set Y_ 5 | computes or sets in a loop, in line 5",
        "[lindex $all 2] set X_ 5 | computes or sets in a loop, in line 5",
        "if {0} {~$node_(2) set X_ 5~$node_(2) set Y_ 6~} | switches off, in lines 6 and 7",
        "set sink [$ns node] | without a first position: 'sink'",
        "$ns_ at 2.0 \"$node_(2) setdest 5 5 1\" | without a first position: 'node_(2)'",
        "$sink set X_ 5 | skipped 1 without coordinates, in line 5",
        "set k 7~for {set i 0} {$i < $k} {incr i} {~set node_($i) [$ns node]~} | speaks of 7 nodes",
        "set val(nn) 50 ;# nodes | speaks of 50 nodes",
        "Phy/WirelessPhy set RXThresh_ 3.65e-10 | thresholds in line 5 are not used"
      })
  void whatAnNs2ScriptDoesNotSpellOutGetsAWarning(String more, String warning) throws IOException {
    assertThat(names(read(TWO_NODES + more.replace('~', '\n')))).containsExactly("0", "1");
    assertWarned(warning);
  }

  @Test
  void commentsMovesAntennasAndQueriesInNs2AreNoStations() throws IOException {
    String rest =
        """
        # $node_(2) set X_ 1; $node_(2) set Y_ 1
        set x [$node_(0) set X_] ;# $a set X_ 1; $a set Y_ 1
        $ns_ at 1.0 "$node_(1) set X_ 9; $node_(1) set Y_ 9"
        $node_(1) set X_ 3.0
        Antenna/OmniAntenna set X_ 0
        set mast [new Antenna/OmniAntenna]
        $mast set X_ 1; $mast set Y_ 1
        """;
    assertThat(positions(read(TWO_NODES + rest))).containsExactly(new Point(0, 0), new Point(3, 4));
    assertNothingDoubted();
  }

  @Test
  void anNs2ScriptWithoutPlainPositionsIsRefusedAsOne() {
    assertRefused(
        "for {set i 0} {$i < 9} {incr i} {\n\t$n($i) set X_ [expr rand()]\n}\n",
        "computes its positions, in line 2");
    assertRefused("set ns [new Simulator]\nset n0 [$ns node]\n", "gives no node a first position");
    assertRefused(TWO_NODES + "$node_(1) set X_ 8\n", "line 5", "already set in line 3");
  }

  @Test
  void noBreakSpacesInNs2AreSpaces() throws IOException {
    assertThat(read(TWO_NODES.replace("\n", "; ").replace(' ', '\u00a0')).size()).isEqualTo(2);
  }

  @Test
  void ns2PositionsAreFoundFarBelowTheTop() throws IOException {
    assertThat(read("$god_ set-dist 0 1 1\n".repeat(5000) + TWO_NODES).size()).isEqualTo(2);
  }

  @Test
  void jbotsimRangesThatCannotBeUsedAreAnnounced() throws IOException {
    String text =
        "<jbotsim><topology communication-range='%s'><graph><node x='0' y='0' %s/><node x='4' y='0' %s/>%s</graph></topology></jbotsim>";
    String own = "communication-range='7'";
    assertThat(read(text.formatted(9, own, own, "")).physics().range()).isEqualTo(7);
    assertThat(read(text.formatted(9, own, "", "")).physics().range()).isEqualTo(9);
    assertWarned("a communication range of their own");
    assertThat(
            read(text.formatted(-1, "", "", "<generators><ring order='5'/></generators>"))
                .physics()
                .range())
        .isEqualTo(5);
    assertWarned("allows no links");
    assertWarned("the generator 'ring'");
    assertRefused("cR 1\nsR 0\n0 [x = 1]\n", "line 3", "JBotSim");
  }

  @Test
  void bonnMotionDoesNotTakeTablesAway() throws IOException {
    assertThat(positions(read("0 1.5 2\n0 3.5 4\n")))
        .containsExactly(new Point(1.5, 2), new Point(3.5, 4));
    assertWarned("taken as BonnMotion");
    assertThat(positions(read("0 1.5 2\n0 3.5 4\n", "columns", "x,y,z")))
        .containsExactly(new Point(0, 1.5), new Point(0, 3.5));
    assertThat(positions(read("# x y z\n0 1.5 2\n0 3.5 4\n")))
        .containsExactly(new Point(0, 1.5), new Point(0, 3.5));
    assertThat(names(read("0 1.5 2\n1 3.5 4\n"))).containsExactly("0", "1");
    assertRefused("0 1 1 5 2 2\n0 2 1\n".repeat(30) + "0 3 1 5\n", "line 61", "BonnMotion");
  }

  @Test
  void yedFoldersAndLiveShapesAreUnderstood() throws IOException {
    String text =
        """
        <graphml xmlns:y="urn:y"><graph><node id="n0"><data key="g"><y:RectD X="0" Y="0" Width="90" Height="90"/></data><graph>
        <node id="n0::n0"><data key="g"><y:RectD X="0" Y="2" Width="2" Height="2"/></data><data key="l"><y:Label Text="A"/></data></node>
        </graph></node><node id="n1" yfiles.foldertype="folder"><data key="s"><y:Geometry x="5" y="5" width="2" height="2"/></data></node>
        <node id="n2"><data key="s"><y:Geometry x="4" y="6" width="2" height="2"/><y:NodeLabel hasText="false"/><y:NodeLabel>B<y:LabelModel/>
        </y:NodeLabel></data></node></graph></graphml>""";
    Network network = read(text);
    assertThat(positions(network)).containsExactly(new Point(1, 3), new Point(5, 7));
    assertThat(names(network)).containsExactly("A", "B");
    assertWarned("skipped 2 group frame(s)");
  }

  @Test
  void aGraphsSourceIsMentionedOnlyIfItNamesANode() throws IOException {
    read(
        "<graphml><graph><data key='source'>a</data><node id='a'><data key='x'>0</data><data key='y'>0</data></node></graph></graphml>");
    assertWarned("--source");
  }

  @Test
  void unusedSettingsOfSinalgoAndCoojaAreMentioned() throws IOException {
    read(
        "Number of nodes: 3\n udg/rmax = 100\n#####----- start of node posiitons -----#####\n0, 0, 0\n");
    assertWarned("but there are 1");
    assertWarned("udg/rmax = 100");
    read(
        "<simconf><simulation><path_loss_exponent>3.0</path_loss_exponent><mote><x>0</x><y>0</y></mote></simulation></simconf>");
    assertWarned("path loss exponent");
  }
}

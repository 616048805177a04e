package org.sinrlab.formats.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.sinrlab.formats.support.Numbers;
import org.sinrlab.model.InputException;

/**
 * What the user said with {@code --columns}: either a role for every column in order, or a column,
 * by name or number, for some roles.
 *
 * @param inOrder the roles by position, or empty
 * @param byRole the chosen columns, or empty
 */
public record ColumnChoice(List<Role> inOrder, Map<Role, String> byRole) {
  /** No choice. */
  public static final ColumnChoice NONE = new ColumnChoice(List.of(), Map.of());

  /** How to write the option. It has no example, which would be taken for advice. */
  public static final String USAGE =
      "choose with --columns ROLE,ROLE,... (one for every column) or --columns ROLE=COLUMN,... (by name or number); the roles are x and y, or lat and lon for degrees, and id, z, label, power and - for none";

  /** What a column holds. */
  public enum Role {
    ID,
    X,
    Y,
    Z,
    LAT,
    LON,
    LABEL,
    POWER,
    IGNORED;

    /** Returns the word by which users name it. */
    public String word() {
      return this == IGNORED ? "-" : name().toLowerCase(Locale.ROOT);
    }
  }

  /** Parses the option's value. */
  public static ColumnChoice parse(String text) {
    List<Role> inOrder = new ArrayList<>();
    Map<Role, String> byRole = new EnumMap<>(Role.class);
    Set<Role> seen = EnumSet.noneOf(Role.class);
    for (String item : text.split(",", -1)) {
      String[] pair = item.split("=", 2);
      Role role =
          Arrays.stream(Role.values())
              .filter(each -> each.word().equalsIgnoreCase(pair[0].strip()))
              .findFirst()
              .orElseThrow(() -> invalid(Numbers.quote(pair[0]) + " is not one of the roles"));
      if (!seen.add(role) && role != Role.IGNORED) {
        throw invalid(role.word() + " is given twice");
      }
      if (pair.length == 2) {
        byRole.put(role, pair[1].strip());
      } else {
        inOrder.add(role);
      }
    }
    if (!inOrder.isEmpty() && !byRole.isEmpty()) {
      throw invalid("the two forms cannot be mixed");
    }
    if ((seen.contains(Role.X) || seen.contains(Role.Y))
        && (seen.contains(Role.LAT) || seen.contains(Role.LON))) {
      throw invalid("choose x and y, or lat and lon, not both");
    }
    return new ColumnChoice(List.copyOf(inOrder), Collections.unmodifiableMap(byRole));
  }

  /** Returns roles as {@code --columns} takes them. */
  public static String spell(List<Role> roles) {
    return String.join(",", roles.stream().map(Role::word).toList());
  }

  private static InputException invalid(String problem) {
    return new InputException("--columns: " + problem + "; " + USAGE);
  }
}

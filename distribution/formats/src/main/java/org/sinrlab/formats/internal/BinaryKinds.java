package org.sinrlab.formats.internal;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;

/** Says what a file that is not text is, by its first bytes, and how to get its stations out. */
final class BinaryKinds {
  private static final String EXPORT = "; export the stations as CSV";
  private static final String UNPACK = "; unpack it first";

  /** Patterns on the bytes, each byte as one character, with what they show. */
  private static final List<Map.Entry<String, String>> SIGNATURES =
      List.of(
          Map.entry(
              "\\xd0\\xcf\\x11\\xe0",
              "an old or encrypted Office file, such as xls; save it as xlsx or CSV, without a password"),
          Map.entry("\\x00\\x00\\x27\\x0a", "a shapefile; export the layer as GeoJSON or CSV"),
          Map.entry("SQLite format 3", "an SQLite database or a GeoPackage" + EXPORT),
          Map.entry("%PDF-", "a PDF document" + EXPORT),
          Map.entry("PAR1", "a Parquet file" + EXPORT),
          Map.entry("ARROW1", "an Arrow file" + EXPORT),
          Map.entry("\\x89HDF", "an HDF5 file" + EXPORT),
          Map.entry("MATLAB", "a MATLAB file" + EXPORT),
          Map.entry("\\x93NUMPY", "a NumPy array; save it with numpy.savetxt"),
          Map.entry("\\x80[\\x02-\\x05]", "a Python pickle" + EXPORT),
          Map.entry("RDX\\d\\n|X\\n\\x00", "an R data file; save the table with write.csv"),
          Map.entry("\\x89PNG|\\xff\\xd8\\xff|GIF8|II\\*\\x00|MM\\x00\\*", "an image"),
          Map.entry("BZh", "a bzip2 archive" + UNPACK),
          Map.entry("\\xfd7zXZ", "an xz archive" + UNPACK),
          Map.entry("\\x28\\xb5\\x2f\\xfd", "a Zstandard archive" + UNPACK),
          Map.entry("7z\\xbc\\xaf", "a 7-Zip archive" + UNPACK),
          Map.entry("Rar!", "a RAR archive" + UNPACK),
          Map.entry("(?s).{257}ustar", "a tar archive" + UNPACK),
          Map.entry(
              "\\x1f\\x8b|PK\\x03\\x04",
              "an archive inside an archive; unpack the outer one first"));

  private BinaryKinds() {}

  static Optional<String> of(String head) {
    return SIGNATURES.stream()
        .filter(signature -> Pattern.compile(signature.getKey()).matcher(head).lookingAt())
        .map(Map.Entry::getValue)
        .findFirst();
  }
}

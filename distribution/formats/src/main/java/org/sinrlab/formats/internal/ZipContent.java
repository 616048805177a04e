package org.sinrlab.formats.internal;

import java.io.IOException;
import java.io.InputStream;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import org.sinrlab.formats.support.Numbers;
import org.sinrlab.model.InputException;

/** Finds the text in a ZIP archive: a workbook's sheet, a KMZ file's KML, or the only file. */
final class ZipContent {
  /** What an entry's name shows about an archive that we do not read. */
  private static final Map<String, String> UNREAD =
      Map.of(
          "content\\.xml", "an OpenDocument file; save the sheet as xlsx or CSV",
          "xl/workbook\\.bin", "a binary Excel workbook; save it as xlsx or CSV",
          "(?:word|ppt)/.*\\.xml", "a Word or PowerPoint document; save the table as CSV",
          "(?i).*\\.shp", "a zipped shapefile; export the layer as GeoJSON or CSV",
          ".*\\.npy", "a NumPy archive; save the array with numpy.savetxt");

  /** Stored, Deflate, Deflate64 and bzip2. The others need further libraries. */
  private static final Set<Integer> METHODS = Set.of(0, 8, 9, 12);

  private ZipContent() {}

  static byte[] unpack(String name, byte[] bytes, Consumer<String> warnings) {
    try (ZipFile zip = open(bytes)) {
      List<ZipArchiveEntry> entries = Collections.list(zip.getEntries());
      // The sizes that an archive states need not be true, and the library checks no checksum.
      long size = 0;
      for (ZipArchiveEntry entry : entries) {
        if (!METHODS.contains(entry.getMethod())) {
          throw refusal(name, "a ZIP archive with an unusual compression; unpack it first");
        }
        try (CheckedInputStream in =
            new CheckedInputStream(zip.getInputStream(entry), new CRC32())) {
          size += in.skip(FileBytes.LIMIT + 1L);
          FileBytes.requireWithinLimit(name, size);
          if (in.getChecksum().getValue() != entry.getCrc()) {
            throw new IOException("wrong checksum of " + entry.getName());
          }
        }
      }
      List<String> files =
          entries.stream()
              .filter(entry -> !entry.isDirectory())
              .map(ZipArchiveEntry::getName)
              .filter(file -> !file.startsWith("__MACOSX/") && !file.endsWith(".DS_Store"))
              .toList();
      if (files.stream().anyMatch(file -> file.matches("xl/workbook\\d*\\.xml"))) {
        return WorkbookText.of(name, bytes, warnings);
      }
      try (InputStream in = zip.getInputStream(zip.getEntry(choose(name, files, warnings)))) {
        return in.readAllBytes();
      }
    } catch (IOException e) {
      throw new InputException(
          name + ": not a text file but a ZIP archive that is damaged, cut off or encrypted", e);
    }
  }

  static ZipFile open(byte[] bytes) throws IOException {
    return ZipFile.builder().setSeekableByteChannel(new SeekableInMemoryByteChannel(bytes)).get();
  }

  private static String choose(String name, List<String> files, Consumer<String> warnings) {
    for (String file : files) {
      UNREAD.forEach(
          (pattern, what) -> {
            if (file.matches(pattern)) {
              throw refusal(name, what);
            }
          });
    }
    // The main document of a KMZ file is the first KML file outside any folder.
    List<String> documents =
        files.stream()
            .filter(file -> file.toLowerCase(Locale.ROOT).endsWith(".kml"))
            .sorted(Comparator.comparing(file -> file.contains("/")))
            .toList();
    if (documents.size() > 1) {
      String others = Listing.quoted(documents.subList(1, documents.size()));
      String first = Numbers.quote(documents.get(0));
      warnings.accept(name + ": read only " + first + " in the archive, not " + others);
    }
    if (files.isEmpty()) {
      throw refusal(name, "a ZIP archive that is empty");
    }
    if (documents.isEmpty() && files.size() > 1) {
      throw refusal(
          name,
          "a ZIP archive of %s; unpack it and give the file that holds the stations"
              .formatted(Listing.quoted(files)));
    }
    return (documents.isEmpty() ? files : documents).get(0);
  }

  private static InputException refusal(String name, String kind) {
    return new InputException(name + ": not a text file but " + kind);
  }
}

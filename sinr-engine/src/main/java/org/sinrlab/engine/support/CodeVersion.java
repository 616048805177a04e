package org.sinrlab.engine.support;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.MalformedURLException;
import java.net.URISyntaxException;
import java.net.URL;
import java.net.URLClassLoader;
import java.net.URLDecoder;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.Enumeration;
import java.util.HashMap;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.TreeSet;
import java.util.jar.Attributes;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import java.util.regex.Pattern;
import java.util.zip.CRC32;
import java.util.zip.ZipException;
import org.sinrlab.model.InputException;

/**
 * Names the code that runs, as in {@code 0.3.0+3fa9c2d1e0b4}: SinrLab's version, then a digest of
 * every class and resource that a class loader can reach, with plugins and libraries.
 *
 * <p>The digest covers the files' names and checksums. So it survives a rebuild of the same source,
 * and does not depend on where the jars lie or what they are called. Their order counts where it
 * decides which of two different files of one name is loaded.
 */
public final class CodeVersion {
  private static final int SHOWN_BYTES = 6;

  private static final Pattern PACKAGE = Pattern.compile("META-INF|\\p{javaJavaIdentifierPart}+");
  private static final Pattern CODE =
      Pattern.compile(".*\\.(?:class|properties)|META-INF/services/.*");

  /** Files that many jars hold and that are not looked up by name, or else are all read. */
  private static final Pattern UNORDERED =
      Pattern.compile(
          "(?:.*/)?module-info\\.class|META-INF/(?!versions/).*|(?i:LICEN[CS]E|NOTICE|README)[^/]*");

  /** The checksum of the first file of each name, which is the one that is loaded. */
  private final Map<String, Long> loaded = new HashMap<>();

  private final Set<Path> seen = new HashSet<>();
  private final Set<Long> digests = new TreeSet<>();

  private CodeVersion() {}

  /** Returns SinrLab's version alone. */
  public static String release() {
    try (InputStream in = CodeVersion.class.getResourceAsStream("version.txt")) {
      return new String(Objects.requireNonNull(in).readAllBytes(), StandardCharsets.UTF_8).strip();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Returns the version and the digest of this loader's code. */
  public static String of(ClassLoader loader) {
    CodeVersion code = new CodeVersion();
    try {
      for (Path root : classPath(loader)) {
        code.add(root);
      }
      MessageDigest all = MessageDigest.getInstance("SHA-256");
      for (long digest : code.digests) {
        all.update(ByteBuffer.allocate(Long.BYTES).putLong(digest).array());
      }
      return release() + "+" + HexFormat.of().formatHex(all.digest(), 0, SHOWN_BYTES);
    } catch (IOException | NoSuchAlgorithmException e) {
      throw new InputException("cannot read the program's own code: " + e.getMessage(), e);
    }
  }

  /** Returns the jars and folders in which a loader and its parents look. */
  public static List<Path> classPath(ClassLoader loader) {
    List<Path> all = new ArrayList<>();
    for (ClassLoader each = loader; each != null; each = each.getParent()) {
      all.addAll(0, roots(each));
    }
    return all;
  }

  private static List<Path> roots(ClassLoader loader) {
    List<Path> roots = new ArrayList<>();
    if (loader instanceof URLClassLoader urls) {
      for (URL url : urls.getURLs()) {
        file(url).ifPresent(roots::add);
      }
    } else if (loader.equals(ClassLoader.getSystemClassLoader())) {
      for (String property : List.of("java.class.path", "jdk.module.path")) {
        for (String entry : System.getProperty(property, "").split(File.pathSeparator, -1)) {
          if (!entry.isEmpty()) {
            roots.add(Path.of(entry));
          }
        }
      }
    }
    return roots;
  }

  private void add(Path root) throws IOException {
    if (!seen.add(root.toAbsolutePath().normalize())) {
      return;
    }
    if (Files.isDirectory(root)) {
      digests.add(folderDigest(root.toFile(), ""));
    } else if (Files.isRegularFile(root)) {
      try {
        addJar(root);
      } catch (ZipException notAJar) {
        // The class loader passes over it too.
      }
    }
  }

  private long folderDigest(File folder, String prefix) throws IOException {
    long digest = 0;
    for (File file : Objects.requireNonNullElse(folder.listFiles(), new File[0])) {
      String name = prefix + file.getName();
      // A folder on the class path is often the working one, so what else it holds must not count.
      if (file.isDirectory() && PACKAGE.matcher(file.getName()).matches()) {
        digest += Files.isSymbolicLink(file.toPath()) ? 0 : folderDigest(file, name + "/");
      } else if (CODE.matcher(name).matches() && file.isFile() && file.canRead()) {
        CRC32 checksum = new CRC32();
        checksum.update(Files.readAllBytes(file.toPath()));
        digest += note(name, checksum.getValue());
      }
    }
    return digest;
  }

  private void addJar(Path path) throws IOException {
    long digest = 0;
    String classPath = null;
    try (JarFile jar = new JarFile(path.toFile(), false)) {
      for (Enumeration<JarEntry> entries = jar.entries(); entries.hasMoreElements(); ) {
        JarEntry entry = entries.nextElement();
        String name = entry.getName();
        // These two record when and where a jar was built.
        if (!entry.isDirectory()
            && !name.equals(JarFile.MANIFEST_NAME)
            && !name.startsWith("META-INF/maven/")) {
          digest += note(name, entry.getCrc());
        }
      }
      Manifest manifest = jar.getManifest();
      if (manifest != null) {
        classPath = manifest.getMainAttributes().getValue(Attributes.Name.CLASS_PATH);
      }
    }
    digests.add(digest);
    for (String linked : classPath == null ? new String[0] : classPath.strip().split("\\s+", -1)) {
      try {
        Optional<Path> place = file(new URL(path.toUri().toURL(), linked));
        if (!linked.isEmpty() && place.isPresent()) {
          add(place.get());
        }
      } catch (MalformedURLException noPlace) {
        // No class can come from there.
      }
    }
  }

  /** Reads a URL as leniently as a class loader, which takes backslashes and other bare signs. */
  private static Optional<Path> file(URL url) {
    if (!url.getProtocol().equals("file")) {
      return Optional.empty();
    }
    try {
      return Optional.of(Path.of(url.toURI()));
    } catch (URISyntaxException | IllegalArgumentException notStrict) {
      try {
        String name = URLDecoder.decode(url.getFile().replace("+", "%2B"), StandardCharsets.UTF_8);
        return Optional.of(new File(name).toPath());
      } catch (IllegalArgumentException noFile) {
        return Optional.empty();
      }
    }
  }

  /** Returns a file's share of the digest, and notes which file wins if another has its name. */
  private long note(String name, long checksum) {
    Long first = loaded.putIfAbsent(name, checksum);
    if (first != null && first != checksum && !UNORDERED.matcher(name).matches()) {
      digests.add(mix("first " + name, first));
    }
    return mix(name, checksum);
  }

  /** Spreads a file's name and checksum over 64 bits, so that sums of them do not collide. */
  private static long mix(String name, long checksum) {
    return new SplittableRandom((long) name.hashCode() << Integer.SIZE | checksum).nextLong();
  }
}

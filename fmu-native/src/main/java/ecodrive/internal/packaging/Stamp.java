package ecodrive.internal.packaging;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.List;

/** A digest of what a file was made from, kept beside it, so that it is not made again in vain. */
final class Stamp {
  private final Path product;
  private final Path record;
  private final String digest;

  /** The inputs are a recipe and the content of files or folders. */
  Stamp(Path product, String recipe, List<Path> inputs) throws IOException {
    this.product = product;
    record = product.resolveSibling(product.getFileName() + ".stamp");
    MessageDigest hash = sha256();
    hash.update(recipe.getBytes(StandardCharsets.UTF_8));
    for (Path input : inputs) {
      for (Path file : Files.exists(input) ? Archive.filesUnder(input) : List.<Path>of()) {
        hash.update(input.relativize(file).toString().getBytes(StandardCharsets.UTF_8));
        hash.update(Files.readAllBytes(file));
      }
    }
    digest = HexFormat.of().formatHex(hash.digest());
  }

  boolean isCurrent() throws IOException {
    return Files.exists(product) && Files.exists(record) && Files.readString(record).equals(digest);
  }

  /** Before making the product, so that a build that is cut short leaves nothing to be trusted. */
  void clear() throws IOException {
    Files.createDirectories(product.toAbsolutePath().getParent());
    Files.deleteIfExists(record);
    Files.deleteIfExists(product);
  }

  void set() throws IOException {
    Files.writeString(record, digest);
  }

  private static MessageDigest sha256() {
    try {
      return MessageDigest.getInstance("SHA-256");
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException(e);
    }
  }
}

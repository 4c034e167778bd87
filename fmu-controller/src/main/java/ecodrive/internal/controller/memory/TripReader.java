package ecodrive.internal.controller.memory;

import ecodrive.internal.controller.trip.Trip;
import ecodrive.internal.text.TextFile;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;

/**
 * Reads a road's trips by number. One that is absent or damaged comes back empty.
 *
 * @param damage is given one line for each damaged file, which names it
 */
record TripReader(Shelves shelves, Consumer<String> damage) {
  Optional<SummaryCsv> summary(int number) {
    return attempt(number, this::readSummary);
  }

  Optional<Trip> trip(int number) {
    return attempt(
        number,
        folder -> {
          SummaryCsv summary = readSummary(folder);
          return new Trip(summary.summary(), SamplesCsv.read(readSamples(folder, summary)));
        });
  }

  /** The summary of a trip whose samples match their checksum, without parsing them. */
  Optional<SummaryCsv> verifiedSummary(int number) {
    return attempt(
        number,
        folder -> {
          SummaryCsv summary = readSummary(folder);
          readSamples(folder, summary);
          return summary;
        });
  }

  private <T> Optional<T> attempt(int number, Function<Path, T> reader) {
    Path folder = shelves.trip(number);
    try {
      return Optional.of(reader.apply(folder));
    } catch (NewerFormatException e) {
      throw e;
    } catch (IllegalArgumentException e) {
      // A trip that was deleted, or withdrawn while we read it, is not damaged.
      if (Files.exists(folder, LinkOption.NOFOLLOW_LINKS)) {
        damage.accept(String.valueOf(e.getMessage()));
      }
      return Optional.empty();
    }
  }

  private SummaryCsv readSummary(Path folder) {
    TextFile file = read(folder.resolve(SummaryCsv.NAME), SummaryCsv.MOST_MEGABYTES);
    SummaryCsv summary = SummaryCsv.read(file);
    String home = summary.road().folderName();
    if (!shelves.road().endsWith(home)) {
      throw file.problem("belongs to the road in the folder " + home);
    }
    return summary;
  }

  private static TextFile readSamples(Path folder, SummaryCsv summary) {
    TextFile file = read(folder.resolve(SamplesCsv.NAME), SamplesCsv.MOST_MEGABYTES);
    if (!Fields.checksum(file.text()).equals(summary.samplesChecksum())) {
      throw SummaryCsv.brokenSeal(file);
    }
    return file;
  }

  /** Editors add and remove line ends at the end of a file, which changes no value. */
  private static TextFile read(Path path, int maxMegabytes) {
    TextFile file = TextFile.read(path, maxMegabytes);
    return new TextFile(file.name(), file.text().stripTrailing() + "\n");
  }
}

package ecodrive.internal.cli.input;

import ecodrive.internal.table.Table;
import ecodrive.internal.text.Decimals;
import ecodrive.internal.text.TextFile;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;
import org.jspecify.annotations.Nullable;

/** Turns the sheets of an xlsx workbook into tables of text, in which a line is a row. */
final class Workbook {
  private static final int MAX_CHARACTERS = Table.MAX_MEGABYTES * 1_000_000;
  private static final long MILLISECONDS_PER_DAY = 86_400_000;

  private Workbook() {}

  /** The sheets that are not empty, of which there is at least one. */
  static List<TextFile> sheets(Path path, boolean hasStyles) {
    TextFile file = new TextFile(path.toString(), "");
    List<TextFile> sheets = new ArrayList<>();
    int room = MAX_CHARACTERS;
    try (ReadableWorkbook workbook =
        new ReadableWorkbook(path.toFile(), new ReadingOptions(hasStyles, true))) {
      for (Sheet sheet : workbook.getSheets().toList()) {
        String text = room < 0 ? "" : text(sheet, room);
        room -= text.length();
        if (!text.isBlank()) {
          sheets.add(
              new TextFile(
                  file.name() + ", sheet " + TextFile.quote(String.valueOf(sheet.getName())),
                  text));
        }
      }
    } catch (IOException | RuntimeException e) {
      // The library tells of damage in exceptions of many kinds.
      throw file.problem(
          "is a damaged workbook; save it again, or as CSV (" + e.getMessage() + ")");
    }
    if (room < 0) {
      throw file.problem("its tables are larger than the limit of " + Table.MAX_MEGABYTES + " MB");
    }
    if (sheets.isEmpty()) {
      throw file.problem("is a workbook with no values");
    }
    return sheets;
  }

  /** Stops soon after it passes a number of characters. */
  private static String text(Sheet sheet, int room) throws IOException {
    StringBuilder text = new StringBuilder();
    int line = 1;
    try (Stream<Row> rows = sheet.openStream()) {
      for (Iterator<Row> all = rows.iterator(); all.hasNext() && text.length() <= room; line++) {
        Row row = all.next();
        for (; line < Math.min(row.getRowNum(), Table.MAX_ROWS); line++) {
          text.append('\n');
        }
        for (int i = 0; i < row.getCellCount(); i++) {
          text.append(i == 0 ? "" : "\t").append(text(row.getCell(i)));
        }
        text.append('\n');
      }
    }
    return text.toString();
  }

  private static String text(@Nullable Cell cell) {
    if (cell == null || cell.getRawValue() == null) {
      return "";
    }
    String raw = cell.getRawValue();
    double value = Decimals.parse(raw);
    if (cell.getType() == CellType.STRING || Double.isNaN(value)) {
      return '"' + TextFile.oneLine(raw).replace("\"", "\"\"") + '"';
    }
    // Quoted words and colours in a format say nothing of the value.
    String format =
        String.valueOf(cell.getDataFormatString())
            .toLowerCase(Locale.ROOT)
            .replaceAll("\"[^\"]*+\"|\\\\.|\\[[^\\]]{3,}+]", "");
    if (format.matches(".*(h]?:m|m]?:s).*") && value >= 0) {
      return clock(value);
    }
    return format.contains("%") ? number(100 * value) + "%" : number(value);
  }

  /** A last 0 keeps 1.234 from passing for a number with thousands. */
  private static String number(double value) {
    String text = Double.isFinite(value) ? Decimals.exact(value) : "";
    return text.contains(".") ? text + "0" : text;
  }

  /** The number of the day serves as its date. */
  private static String clock(double days) {
    long milliseconds = Math.round(days * MILLISECONDS_PER_DAY);
    long ofDay = milliseconds % MILLISECONDS_PER_DAY;
    return String.format(
        Locale.ROOT,
        "%d %02d:%02d:%06.3f",
        milliseconds / MILLISECONDS_PER_DAY,
        ofDay / 3_600_000,
        ofDay / 60_000 % 60,
        ofDay % 60_000 / 1000.0);
  }
}

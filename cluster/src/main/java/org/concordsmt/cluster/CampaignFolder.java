package org.concordsmt.cluster;

import java.io.IOException;
import java.io.Serializable;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.Path;
import org.concordsmt.api.InvalidArgumentException;
import org.concordsmt.testsuite.Row;
import org.concordsmt.testsuite.input.ScriptFiles;
import org.concordsmt.testsuite.report.JsonLines;

/** The output of a campaign: its settings in {@code campaign.txt}, and a file of rows per batch. */
record CampaignFolder(Storage storage, Path root) implements Serializable {
  private static final String SETTINGS = "campaign.txt";
  private static final Pattern TIMEOUT = Pattern.compile("(?m)^timeout: (\\d{1,18})ms$");
  private static final Pattern BATCH = Pattern.compile("batch-(\\d+)\\.jsonl");

  /**
   * Takes a folder that is new, empty, or holds a campaign with the same settings.
   *
   * @throws InvalidArgumentException if it holds anything else, or cannot be written
   */
  static CampaignFolder claim(Storage storage, String out, String settings) {
    try {
      CampaignFolder folder = new CampaignFolder(storage, storage.qualified(out));
      Path stored = new Path(folder.root(), SETTINGS);
      if (!storage.exists(stored)
          && !storage.list(folder.root()).stream()
              .map(FileStatus::getPath)
              .allMatch(Storage::isDraft)) {
        throw new InvalidArgumentException(
            out + " exists and holds no campaign; choose a new or empty folder");
      }
      // Even where the file exists, this proves that the folder can be written.
      storage.publish(stored, settings);
      List<String> lines = storage.read(stored).lines().toList();
      List<String> earlier = new ArrayList<>(lines);
      earlier.removeAll(settings.lines().toList());
      if (earlier.isEmpty()) {
        settings
            .lines()
            .filter(line -> !lines.contains(line))
            .forEach(added -> earlier.add("without " + added));
      }
      if (!earlier.isEmpty()) {
        throw new InvalidArgumentException(
            out
                + " holds another campaign ("
                + String.join("; ", earlier)
                + "); repeat its settings to resume it, or choose another folder");
      }
      return folder;
    } catch (IOException e) {
      throw new InvalidArgumentException("cannot write " + out + ": " + ScriptFiles.reason(e), e);
    }
  }

  /** Returns the time limit of the campaign in a folder, if it holds one. */
  static Optional<Duration> storedTimeout(Storage storage, String out) throws IOException {
    Path stored = new Path(storage.qualified(out), SETTINGS);
    return !storage.exists(stored)
        ? Optional.empty()
        : TIMEOUT
            .matcher(storage.read(stored))
            .results()
            .findFirst()
            .map(line -> Duration.ofMillis(Long.parseLong(line.group(1))));
  }

  /** Returns the numbers of the batches whose rows are stored, in order. */
  List<Integer> finishedBatches() throws IOException {
    return storage.list(new Path(root, "rows")).stream()
        .map(entry -> BATCH.matcher(entry.getPath().getName()))
        .filter(Matcher::matches)
        .map(name -> Integer.valueOf(name.group(1)))
        .sorted()
        .toList();
  }

  boolean isFinished(int batch) throws IOException {
    return storage.exists(rowFile(batch));
  }

  void finish(int batch, List<Row> rows) throws IOException {
    storage.publish(
        rowFile(batch), rows.stream().map(JsonLines::line).collect(Collectors.joining()));
  }

  List<Row> rows(int batch) {
    Path file = rowFile(batch);
    return JsonLines.read(
        storage.source(file.toString(), file),
        warning -> {
          throw new InvalidArgumentException(
              file + " is damaged; delete it, and the batch runs again");
        });
  }

  private Path rowFile(int batch) {
    return new Path(root, String.format(Locale.ROOT, "rows/batch-%07d.jsonl", batch));
  }
}

package org.concordsmt.cluster;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.Serializable;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.apache.hadoop.fs.Path;
import org.apache.spark.broadcast.Broadcast;
import org.concordsmt.testsuite.fuzz.triage.BugReport;
import scala.Tuple2;

/** Keeps each batch's findings in {@code found/}, and one script per group in {@code findings/}. */
final class Findings {
  private static final ObjectMapper JSON = new ObjectMapper();

  /** Findings that are likely one bug, with the shortest of their scripts. */
  private record Group(String key, String fileName, boolean known, String text, long count)
      implements Serializable {
    static Group of(BugReport one) {
      return new Group(one.group(), one.fileName(), one.known(), one.text(), 1);
    }

    Group join(Group other) {
      Group best =
          Collections.min(
              List.of(this, other),
              Comparator.comparingInt((Group g) -> g.text().length()).thenComparing(Group::text));
      return new Group(key, fileName, best.known(), best.text(), count + other.count());
    }

    /** Saves the script, and returns a line of the closing table. */
    List<String> save(CampaignFolder folder) throws IOException {
      folder.storage().publish(new Path(folder.root(), pathOf(fileName)), text);
      return List.of(pathOf(fileName), known ? "known" : "new", String.valueOf(count), key);
    }
  }

  private Findings() {}

  /** Returns where a script is saved, from the campaign's folder. */
  static String pathOf(String fileName) {
    return "findings/" + fileName;
  }

  static void store(CampaignFolder folder, int batch, List<BugReport> discoveries)
      throws IOException {
    if (!discoveries.isEmpty()) {
      folder.storage().publish(file(folder, batch), JSON.writeValueAsString(discoveries));
    }
  }

  /** Has the executors group the findings of all batches, and returns a line for each group. */
  static List<List<String>> group(Campaign campaign) throws IOException {
    Broadcast<CampaignFolder> folder = campaign.folder();
    return campaign
        .finishedBatches()
        .flatMap(batch -> load(folder.value(), batch).iterator())
        .mapToPair(discovery -> new Tuple2<>(discovery.group(), Group.of(discovery)))
        .reduceByKey(Group::join)
        .map(entry -> entry._2().save(folder.value()))
        .collect()
        .stream()
        .sorted(Comparator.comparing(line -> line.get(0)))
        .toList();
  }

  private static List<BugReport> load(CampaignFolder folder, int batch) throws IOException {
    Path file = file(folder, batch);
    return folder.storage().exists(file)
        ? List.of(JSON.readValue(folder.storage().read(file), BugReport[].class))
        : List.of();
  }

  /** The name has no ending, so that {@code concord report} does not take the file for rows. */
  private static Path file(CampaignFolder folder, int batch) {
    return new Path(folder.root(), "found/batch-" + batch);
  }
}
